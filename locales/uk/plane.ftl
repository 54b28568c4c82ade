sym-sum-below = ΣM^ниж
sym-sum-above = ΣM^верх
column-member = Стрижень
plane-whole = Рівновага всієї { $truss ->
        [yes] ферми
       *[no] рами
    }:
plane-hinge-part = Шарнір~{ $hinge } не передає моменту, тому для частини { $part }:
plane-part = { $beam ->
        [yes] Балка
       *[no] Рівновага частини
    }~{ $part }:
plane-joint = Вузол~{ $node }:
plane-reactions-way = { $names } — { $way ->
        [level] праворуч
        [upright] угору
        [slanting] угору вздовж опорного стрижня
       *[couple] за годинниковою стрілкою
    }
plane-solved-together = Звідси { $values }.
plane-joints-check = Усі зусилля знайдено; рівняння, яких ще не використано, дають перевірку.
plane-state-of = { $loaded ->
        [yes] стан { $load }
       *[no] основна система
    }
plane-in-numbers = У числах:
plane-epure-of = { $truss ->
        [yes] зусилля
       *[no] епюра
    }~{ $symbol }
plane-no-node = вузла чи опори «{ $name }» немає
    .hint = { $advice }
plane-no-member = вузли { $first } і { $second } не з’єднано прямим стрижнем
plane-mechanism = це механізм: { $motion }
    .hint = додайте опору чи стрижень або приберіть шарнір
plane-unsupported = опор замало, тому це механізм: { $motion }
    .hint = навіть за самозрівноваженого навантаження потрібні принаймні «pin» і «roller» або одна опора «fixed»
plane-misplaced = в’язей досить, але стоять вони так, що система змінювана, хоча б миттєво: { $motion }
    .hint = три шарніри не повинні лежати на одній прямій, а реакції — бути паралельними чи сходитися в одній точці
plane-slides = уся система може зсуватися { $way ->
        [level] по горизонталі
        [upright] по вертикалі
       *[any] в похилому напрямку
    }
plane-turns-about-node = уся система може повертатися навколо точки { $node }
plane-turns-about-point = уся система може повертатися навколо точки x = { $x }, y = { $y }
plane-nodes-move = { $count ->
        [1] точка { $nodes } може
       *[other] точки { $nodes } можуть
    } рухатися{ $way ->
        [level] { " " }по горизонталі
        [upright] { " " }по вертикалі
       *[any] { "" }
    } без деформації стрижнів

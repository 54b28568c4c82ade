sym-sum-below = ΣM^ниж
sym-sum-above = ΣM^верх
column-member = Стержень
plane-whole = Равновесие всей { $truss ->
        [yes] фермы
       *[no] рамы
    }:
plane-hinge-part = Шарнир~{ $hinge } не передаёт момента, поэтому для части { $part }:
plane-part = { $beam ->
        [yes] Балка
       *[no] Равновесие части
    }~{ $part }:
plane-joint = Узел~{ $node }:
plane-reactions-way = { $names } — { $way ->
        [level] вправо
        [upright] вверх
        [slanting] вверх вдоль опорного стержня
       *[couple] по часовой стрелке
    }
plane-solved-together = Отсюда { $values }.
plane-joints-check = Все усилия найдены; уравнения, которые ещё не использованы, дают проверку.
plane-state-of = { $loaded ->
        [yes] состояние { $load }
       *[no] основная система
    }
plane-in-numbers = В числах:
plane-epure-of = { $truss ->
        [yes] усилия
       *[no] эпюра
    }~{ $symbol }
plane-no-node = узла или опоры «{ $name }» нет
    .hint = { $advice }
plane-no-member = узлы { $first } и { $second } не соединены прямым стержнем
plane-mechanism = это механизм: { $motion }
    .hint = добавьте опору или стержень либо уберите шарнир
plane-unsupported = опор слишком мало, поэтому это механизм: { $motion }
    .hint = даже при самоуравновешенной нагрузке нужны хотя бы «pin» и «roller» или одна опора «fixed»
plane-misplaced = связей достаточно, но стоят они так, что система изменяема, хотя бы мгновенно: { $motion }
    .hint = три шарнира не должны лежать на одной прямой, а реакции — быть параллельными или сходиться в одной точке
plane-slides = вся система может сдвигаться { $way ->
        [level] по горизонтали
        [upright] по вертикали
       *[any] в наклонном направлении
    }
plane-turns-about-node = вся система может поворачиваться вокруг точки { $node }
plane-turns-about-point = вся система может поворачиваться вокруг точки x = { $x }, y = { $y }
plane-nodes-move = { $count ->
        [1] точка { $nodes } может
       *[other] точки { $nodes } могут
    } двигаться{ $way ->
        [level] { " " }по горизонтали
        [upright] { " " }по вертикали
       *[any] { "" }
    } без деформации стержней

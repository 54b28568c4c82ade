round-bar-heading = Кручення круглого стрижня
round-bar-statement = { $hollow ->
        [yes] Стрижень кільцевого
       *[no] Стрижень суцільного круглого
    } перерізу працює на кручення (рис.~{ $figure }). { $count ->
        [1] Шукана величина —
       *[other] Шукані величини:
    } { $sought }.
round-bar-figure = Схема стрижня
round-bar-step = { $law } { $quantity }{ $equation ->
        [yes] { " " }задовольняє рівняння
       *[no] { "" }
    }
round-bar-law-power = При рівномірному обертанні
round-bar-law-rate = Стрижень закручується рівномірно, тому
round-bar-law-ring = З геометрії кільця
round-bar-law-stress = За формулою напружень при крученні
round-bar-law-hooke = За законом Гука при крученні
round-bar-law-shear = За законом Гука при зсуві на поверхні стрижня
round-bar-power = потужність
round-bar-speed = кутова швидкість
round-bar-torque = крутний момент
round-bar-diameter = { $hollow ->
        [yes] зовнішній діаметр
       *[no] діаметр
    }
round-bar-inner = внутрішній діаметр
round-bar-ratio = відношення діаметрів
round-bar-mean-diameter = середній діаметр
round-bar-thickness = товщина стінки
round-bar-length = довжина
round-bar-g = модуль зсуву
round-bar-shear = найбільше дотичне напруження
round-bar-twist = кут закручування
round-bar-twist-rate = відносний кут закручування
round-bar-polar = полярний момент інерції
round-bar-modulus = полярний момент опору
round-bar-finding = Отримано: { $results }.
round-bar-known-already = цю величину вже задано в «known»
round-bar-too-little = даних замало, щоб знайти «{ $name }»; { $enough }
round-bar-enough = вистачило б одного з такого: { $sets }
round-bar-ask-less = задайте якусь з інших шуканих величин
round-bar-contradiction = дані { $names } суперечать одне одному: з одних виходить { $first }, з інших — { $second }
round-bar-impossible = дані { $names } суперечать одне одному: вони не дають можливого значення «{ $quantity }»
round-bar-law-section = З геометрії перерізу
round-bar-radians = Кут переводимо в радіани: { $angle }.

field-known = Відомі величини
    .help = Заповніть лише те, що дано в задачі.
field-round-bar-find = Що знайти
    .help = Будь-які з величин, яких не задано.
field-known-power = Потужність
    .help = Потужність, яку передає стрижень, наприклад 40 кВт.
field-known-speed = Швидкість обертання
    .help = В обертах за хвилину або в радіанах за секунду.
field-known-torque = Крутний момент
    .help = Однаковий уздовж усього стрижня, наприклад 5 кН·м.
field-known-diameter = Діаметр
    .help = У труби — зовнішній.
field-known-inner = Внутрішній діаметр
    .help = Діаметр отвору труби.
field-known-ratio = Відношення діаметрів
    .help = Внутрішнього до зовнішнього, наприклад 0,8.
field-known-mean-diameter = Середній діаметр
    .help = Півсума двох діаметрів труби.
field-known-thickness = Товщина стінки
    .help = Піврізниця двох діаметрів труби.
field-known-length = Довжина
    .help = Довжина, на якій вимірюють кут закручування.
field-known-rigidity = Модуль зсуву
    .help = Для сталі — 80 ГПа.
field-known-shear = Найбільше дотичне напруження
    .help = На поверхні; для добору розміру задайте допустиме.
field-known-twist = Кут закручування
    .help = Поворот одного кінця відносно другого, наприклад 1,5°.
field-known-twist-rate = Відносний кут закручування
    .help = Наприклад 0,5 град/м.
choice-power = Потужність
choice-speed = Швидкість обертання
choice-torque = Крутний момент
choice-diameter = Діаметр
choice-inner = Внутрішній діаметр
choice-ratio = Відношення діаметрів
choice-mean-diameter = Середній діаметр
choice-thickness = Товщина стінки
choice-length = Довжина
choice-shear = Найбільше дотичне напруження
choice-twist = Кут закручування
choice-twist-rate = Відносний кут закручування
choice-g = Модуль зсуву

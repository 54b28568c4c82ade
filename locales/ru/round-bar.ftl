round-bar-heading = Кручение круглого стержня
round-bar-statement = Стержень { $hollow ->
        [yes] кольцевого
       *[no] сплошного круглого
    } сечения работает на кручение (рис.~{ $figure }). { $count ->
        [1] Искомая величина —
       *[other] Искомые величины:
    } { $sought }.
round-bar-figure = Схема стержня
round-bar-step = { $law } { $quantity }{ $equation ->
        [yes] { " " }удовлетворяет уравнению
       *[no] { "" }
    }
round-bar-law-power = При равномерном вращении
round-bar-law-rate = Стержень закручивается равномерно, поэтому
round-bar-law-ring = Из геометрии кольца
round-bar-law-stress = По формуле напряжений при кручении
round-bar-law-hooke = По закону Гука при кручении
round-bar-law-shear = По закону Гука при сдвиге на поверхности стержня
round-bar-power = мощность
round-bar-speed = угловая скорость
round-bar-torque = крутящий момент
round-bar-diameter = { $hollow ->
        [yes] наружный диаметр
       *[no] диаметр
    }
round-bar-inner = внутренний диаметр
round-bar-ratio = отношение диаметров
round-bar-mean-diameter = средний диаметр
round-bar-thickness = толщина стенки
round-bar-length = длина
round-bar-g = модуль сдвига
round-bar-shear = наибольшее касательное напряжение
round-bar-twist = угол закручивания
round-bar-twist-rate = относительный угол закручивания
round-bar-polar = полярный момент инерции
round-bar-modulus = полярный момент сопротивления
round-bar-finding = Получено: { $results }.
round-bar-known-already = эта величина уже задана в «known»
round-bar-too-little = данных мало, чтобы найти «{ $name }»; { $enough }
round-bar-enough = хватило бы одного из следующего: { $sets }
round-bar-ask-less = задайте какую-нибудь из других искомых величин
round-bar-contradiction = данные { $names } противоречат друг другу: из одних выходит { $first }, из других — { $second }
round-bar-impossible = данные { $names } противоречат друг другу: они не дают возможного значения «{ $quantity }»
round-bar-law-section = Из геометрии сечения
round-bar-radians = Угол переводим в радианы: { $angle }.

field-known = Известные величины
    .help = Заполните только то, что дано в задаче.
field-round-bar-find = Что найти
    .help = Любые из величин, которые не заданы.
field-known-power = Мощность
    .help = Мощность, которую передаёт стержень, например 40 кВт.
field-known-speed = Скорость вращения
    .help = В оборотах в минуту или в радианах в секунду.
field-known-torque = Крутящий момент
    .help = Одинаковый вдоль всего стержня, например 5 кН·м.
field-known-diameter = Диаметр
    .help = У трубы — наружный.
field-known-inner = Внутренний диаметр
    .help = Диаметр отверстия трубы.
field-known-ratio = Отношение диаметров
    .help = Внутреннего к наружному, например 0,8.
field-known-mean-diameter = Средний диаметр
    .help = Полусумма двух диаметров трубы.
field-known-thickness = Толщина стенки
    .help = Полуразность двух диаметров трубы.
field-known-length = Длина
    .help = Длина, на которой измеряют угол закручивания.
field-known-rigidity = Модуль сдвига
    .help = Для стали — 80 ГПа.
field-known-shear = Наибольшее касательное напряжение
    .help = На поверхности; для подбора размера задайте допускаемое.
field-known-twist = Угол закручивания
    .help = Поворот одного конца относительно другого, например 1,5°.
field-known-twist-rate = Относительный угол закручивания
    .help = Например 0,5 град/м.
choice-power = Мощность
choice-speed = Скорость вращения
choice-torque = Крутящий момент
choice-diameter = Диаметр
choice-inner = Внутренний диаметр
choice-ratio = Отношение диаметров
choice-mean-diameter = Средний диаметр
choice-thickness = Толщина стенки
choice-length = Длина
choice-shear = Наибольшее касательное напряжение
choice-twist = Угол закручивания
choice-twist-rate = Относительный угол закручивания
choice-g = Модуль сдвига

bar-heading = Кручение круглого стержня
bar-statement = Стержень { $hollow ->
        [yes] кольцевого
       *[no] сплошного круглого
    } сечения работает на кручение. { $count ->
        [1] Искомая величина —
       *[other] Искомые величины:
    } { $sought }.
bar-step = { $law } { $quantity }{ $equation ->
        [yes] { " " }удовлетворяет уравнению
       *[no] { "" }
    }
bar-law-power = При равномерном вращении
bar-law-rate = Стержень закручивается равномерно, поэтому
bar-law-ring = Из геометрии кольца
bar-law-stress = По формуле напряжений при кручении
bar-law-hooke = По закону Гука при кручении
bar-law-shear = По закону Гука при сдвиге на поверхности стержня
bar-power = мощность
bar-speed = угловая скорость
bar-torque = крутящий момент
bar-diameter = { $hollow ->
        [yes] наружный диаметр
       *[no] диаметр
    }
bar-inner = внутренний диаметр
bar-ratio = отношение диаметров
bar-mean-diameter = средний диаметр
bar-thickness = толщина стенки
bar-length = длина
bar-g = модуль сдвига
bar-shear = наибольшее касательное напряжение
bar-twist = угол закручивания
bar-twist-rate = относительный угол закручивания
bar-polar = полярный момент инерции
bar-modulus = полярный момент сопротивления
bar-finding = Получено: { $results }.
bar-known-already = эта величина уже задана в «known»
bar-too-little = данных мало, чтобы найти «{ $name }»; { $enough }
bar-enough = хватило бы одного из следующего: { $sets }
bar-ask-less = задайте какую-нибудь из других искомых величин
bar-contradiction = данные { $names } противоречат друг другу: из одних выходит { $first }, из других — { $second }
bar-impossible = данные { $names } противоречат друг другу: они не дают возможного значения «{ $quantity }»
bar-law-section = Из геометрии сечения
bar-radians = Угол переводим в радианы: { $angle }.

bar-heading = Кручення круглого стрижня
bar-statement = { $hollow ->
        [yes] Стрижень кільцевого
       *[no] Стрижень суцільного круглого
    } перерізу працює на кручення. { $count ->
        [1] Шукана величина —
       *[other] Шукані величини:
    } { $sought }.
bar-step = { $law } { $quantity }{ $equation ->
        [yes] { " " }задовольняє рівняння
       *[no] { "" }
    }
bar-law-power = При рівномірному обертанні
bar-law-rate = Стрижень закручується рівномірно, тому
bar-law-ring = З геометрії кільця
bar-law-stress = За формулою напружень при крученні
bar-law-hooke = За законом Гука при крученні
bar-law-shear = За законом Гука при зсуві на поверхні стрижня
bar-power = потужність
bar-speed = кутова швидкість
bar-torque = крутний момент
bar-diameter = { $hollow ->
        [yes] зовнішній діаметр
       *[no] діаметр
    }
bar-inner = внутрішній діаметр
bar-ratio = відношення діаметрів
bar-mean-diameter = середній діаметр
bar-thickness = товщина стінки
bar-length = довжина
bar-g = модуль зсуву
bar-shear = найбільше дотичне напруження
bar-twist = кут закручування
bar-twist-rate = відносний кут закручування
bar-polar = полярний момент інерції
bar-modulus = полярний момент опору
bar-finding = Отримано: { $results }.
bar-known-already = цю величину вже задано в «known»
bar-too-little = даних замало, щоб знайти «{ $name }»; { $enough }
bar-enough = вистачило б одного з такого: { $sets }
bar-ask-less = задайте якусь з інших шуканих величин
bar-contradiction = дані { $names } суперечать одне одному: з одних виходить { $first }, з інших — { $second }
bar-impossible = дані { $names } суперечать одне одному: вони не дають можливого значення «{ $quantity }»
bar-law-section = З геометрії перерізу
bar-radians = Кут переводимо в радіани: { $angle }.

material-steel = сталь
material-aluminium = алюминий
material-brass = латунь
material-bronze = бронза
material-species = древесина ({ $species })
material-copper = медь
material-cast-iron = чугун
material-wood = древесина
material-alloy = сталь~{ $mark }
material-is = материал — { $name }
approximate = { $figure } (ориентировочно)
material-unknown = материала «{ $name }» нет в таблице
    .hint = { $advice } (свой материал: { "{" }name: …, G: 80 ГПа{ "}" })
material-lacks = для этого материала неизвестно значение «{ $field }»
    .hint = задайте его: material: { "{" }name: …, { $field }: …{ "}" }
recalled = значение { $figure } воспроизведено языковой моделью и не сверено со справочником
    .hint = задайте своё в поле «{ $field }»
safety-is = коэффициент запаса { $safety }
module-is = модуль зацепления { $module }
overstress-is = допускаемое перенапряжение { $share }
limit-plain-bearing = Для подшипников скольжения рекомендуется { $limit }.
limit-ball-bearing = Для радиальных шариковых подшипников рекомендуется { $limit }.
limit-spherical-bearing = Для сферических подшипников рекомендуется { $limit }.
limit-gear-module = Для передачи с модулем { $module } рекомендуется { $limit }.
round-too-large = нужен размер { $size }, а в ряду такого большого нет
    .hint = дополните ряд или задайте шаг: round: { "{" }to: 10 мм{ "}" }
size-adopted = По условию задачи принимаем { $size } и далее проверяем этот размер.
size-rounded = Округляем { $how } и принимаем { $size }.
round-standard = до ближайшего { $up ->
        [yes] большего{ " " }
       *[no] { "" }
    }стандартного значения
round-shafts = до ближайшего { $up ->
        [yes] большего{ " " }
       *[no] { "" }
    }значения из ряда номинальных диаметров валов
round-ra40 = до ближайшего { $up ->
        [yes] большего{ " " }
       *[no] { "" }
    }значения ряда Ra40 (ГОСТ~6636)
round-step = до ближайшего { $up ->
        [yes] большего{ " " }
       *[no] { "" }
    }значения с шагом { $step }
round-listed = до ближайшего { $up ->
        [yes] большего{ " " }
       *[no] { "" }
    }значения из заданного ряда ({ $sizes }~мм)
condition-strength = прочности
condition-shear-strength = прочности при кручении
condition-twist-rate = жёсткости
condition-twist = жёсткости по углу закручивания
condition-deflection = жёсткости по прогибу
condition-slope = жёсткости по углу поворота
condition-stability = устойчивости
condition-overload = прочности при перегрузке
condition-fatigue = усталостной прочности
deviation-stress = { $over ->
        [yes] Перенапряжение
       *[no] Недонапряжение
    } составляет
deviation-other = Допускаемое значение превышено на
deviation-slight = { $lead } { $share }.
verdict = Условие { $condition } { $holds ->
        [yes] выполняется
       *[no] не выполняется
    }.
reserve-from-stiffness = Запас велик, так как диаметр определён условием жёсткости.
verdict-tolerated = Оно не превышает допускаемых { $share }, поэтому условие { $condition } считаем выполненным.
summary-holds = Условие { $condition } выполняется: { $value } при { $limit }.
summary-all-hold = Условия { $subject } выполняются: { $values }.
summary-value = { $value } при { $limit }
summary-fails = Условие { $condition } не выполняется: { $value } превышает { $limit } на~{ $share }.
system-solved = Решая эти уравнения совместно, находим
find-unused = искомая величина «{ $name }» не использована ни в одном размере или нагрузке
layout-no-span = нужен хотя бы один участок «span»
layout-beyond = точка { $x } лежит за пределами стержня длиной { $length }
shape-circle = круг
shape-ring = кольцо
shape-rectangle = прямоугольник
shape-ellipse = эллипс
shape-triangle = равносторонний треугольник
shape-trapezoid = трапеция
shape-thin-open = тонкостенный открытый профиль
shape-thin-closed = тонкостенный замкнутый профиль
shape-layers = соосные слои
shape-custom = профиль с заданными характеристиками
shape-parts = составная фигура
shape-part = { $number }~–~{ $hole ->
        [yes] отверстие, { $shape }
       *[no] { $shape }
    }
shape-with-sizes = { $shape } ({ $sizes })
section-is = сечение — { $section }
legend = Здесь { $items }.
position-is = координата сечения~{ $station }: { $x }
section-inner = внутренний диаметр должен быть положительным и меньше наружного
section-layers = слои перекрывают друг друга
section-contour = контур такой длины не может охватить такую площадь
section-unfit = сечение «{ $shape }» не подходит для этой задачи
section-lacks = для этого сечения нужно значение «{ $field }»
figure-section = Поперечное сечение
part-scheme = схема
answer-found = искомая величина { $name }
answer-ok = все условия выполнены
answer-x = координаты сечений
needs-limit = чтобы найти эту величину, нужно ограничение
    .hint = добавьте, например, allow: { "{" }{ $limit }: …{ "}" }
no-load = стержень не нагружен, поэтому его размер ничем не определяется
supports-together = опоры { $first } и { $second } стоят в одной точке
search-none = ни при каком значении { $name } все ограничения не выполняются
search-unbounded = ни одно ограничение не зависит от { $name }
whence = откуда
place-portion = участок~{ $portion }
portion-between = { $number }~({ $from }–{ $to })
lead-portion = участок~{ $portion }:
search-step = { $least ->
        [yes] Наименьшее
       *[no] Наибольшее
    } допускаемое значение~{ $name }
search-how = Значение { $name } ищем последовательными приближениями, каждый раз повторяя весь расчёт. Первым в равенство обращается условие { $condition }:
search-root = Корень этого уравнения { $value }.
search-round-down = Округляем вниз и принимаем { $size }.
search-verify = Далее выполняем весь расчёт с найденным значением.
size-step = Размер~{ $name }
properties-step = Геометрические характеристики { $count ->
        [1] сечения
       *[other] сечений
    }
answer-reactions = реакции опор
found-value = { $load ->
        [yes] Наибольшая допускаемая нагрузка
       *[no] Принят размер
    } { $value }.
find-one = из ограничений можно найти только одну величину
root-put-back = Это уравнение решаем численно и получаем { $value }. Проверяем подстановкой:
section-shown = Сечение показано на рис.~{ $figure }.
section-in-size = Выражаем характеристики сечения через размер~{ $name }.
finding-section = Принят { $section }.
profile-none = ни один профиль сортамента не удовлетворяет условию
place-station = сечение~{ $station }
in-section = в сечении~{ $station }
column-portion = Участок
column-section = Сечение
ask-value = Нужно { $size ->
        [yes] подобрать размер
       *[no] найти наибольшую допускаемую нагрузку
    }~{ $name }.
condition-tension = прочности при растяжении
condition-compression = прочности при сжатии
condition-shear = прочности по касательным напряжениям
condition-principal = прочности по главным напряжениям
list-and = { $first } и { $last }

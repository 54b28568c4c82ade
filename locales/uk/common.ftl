material-steel = сталь
material-aluminium = алюміній
material-brass = латунь
material-bronze = бронза
material-species = деревина ({ $species })
material-copper = мідь
material-cast-iron = чавун
material-wood = деревина
material-alloy = сталь~{ $mark }
material-is = матеріал — { $name }
approximate = { $figure } (орієнтовно)
material-unknown = матеріалу «{ $name }» немає в таблиці
    .hint = { $advice } (власний матеріал: { "{" }name: …, G: 80 ГПа{ "}" })
material-lacks = для цього матеріалу невідоме значення «{ $field }»
    .hint = задайте його: material: { "{" }name: …, { $field }: …{ "}" }
recalled = значення { $figure } відтворено мовною моделлю й не звірено з довідником
    .hint = задайте своє в полі «{ $field }»
safety-is = коефіцієнт запасу { $safety }
module-is = модуль зачеплення { $module }
overstress-is = допустиме перенапруження { $share }
limit-plain-bearing = Для підшипників ковзання рекомендовано { $limit }.
limit-ball-bearing = Для радіальних кулькових підшипників рекомендовано { $limit }.
limit-spherical-bearing = Для сферичних підшипників рекомендовано { $limit }.
limit-gear-module = Для передачі з модулем { $module } рекомендовано { $limit }.
round-too-large = потрібен розмір { $size }, а в ряду такого великого немає
    .hint = доповніть ряд або задайте крок: round: { "{" }to: 10 мм{ "}" }
size-adopted = За умовою задачі приймаємо { $size } і далі перевіряємо цей розмір.
size-rounded = Округлюємо { $how } і приймаємо { $size }.
round-standard = до найближчого { $up ->
        [yes] більшого{ " " }
       *[no] { "" }
    }стандартного значення
round-shafts = до найближчого { $up ->
        [yes] більшого{ " " }
       *[no] { "" }
    }значення з ряду номінальних діаметрів валів
round-ra40 = до найближчого { $up ->
        [yes] більшого{ " " }
       *[no] { "" }
    }значення ряду Ra40 (ГОСТ~6636)
round-step = до найближчого { $up ->
        [yes] більшого{ " " }
       *[no] { "" }
    }значення з кроком { $step }
round-listed = до найближчого { $up ->
        [yes] більшого{ " " }
       *[no] { "" }
    }значення із заданого ряду ({ $sizes }~мм)
condition-strength = міцності
condition-shear-strength = міцності при крученні
condition-twist-rate = жорсткості
condition-twist = жорсткості за кутом закручування
condition-deflection = жорсткості за прогином
condition-slope = жорсткості за кутом повороту
condition-stability = стійкості
condition-overload = міцності при перевантаженні
condition-fatigue = втомної міцності
deviation-stress = { $over ->
        [yes] Перенапруження
       *[no] Недонапруження
    } становить
deviation-other = Допустиме значення перевищено на
deviation-slight = { $lead } { $share }.
verdict = Умова { $condition } { $holds ->
        [yes] виконується
       *[no] не виконується
    }.
reserve-from-stiffness = Запас великий, бо діаметр визначила умова жорсткості.
verdict-tolerated = Воно не перевищує допустимих { $share }, тому умову { $condition } вважаємо виконаною.
summary-holds = Умова { $condition } виконується: { $value } при { $limit }.
summary-all-hold = Умови { $subject } виконуються: { $values }.
summary-value = { $value } при { $limit }
summary-fails = Умова { $condition } не виконується: { $value } перевищує { $limit } на~{ $share }.
system-solved = Розв’язуючи ці рівняння спільно, знаходимо
find-unused = шукану величину «{ $name }» не вжито в жодному розмірі чи навантаженні
layout-no-span = потрібна хоча б одна ділянка «span»
layout-beyond = точка { $x } лежить за межами стрижня завдовжки { $length }
shape-circle = круг
shape-ring = кільце
shape-rectangle = прямокутник
shape-ellipse = еліпс
shape-triangle = рівносторонній трикутник
shape-trapezoid = трапеція
shape-thin-open = тонкостінний відкритий профіль
shape-thin-closed = тонкостінний замкнений профіль
shape-layers = співвісні шари
shape-custom = профіль із заданими характеристиками
shape-parts = складена фігура
shape-part = { $number }~–~{ $hole ->
        [yes] отвір, { $shape }
       *[no] { $shape }
    }
shape-with-sizes = { $shape } ({ $sizes })
section-is = переріз — { $section }
legend = Тут { $items }.
position-is = координата перерізу~{ $station }: { $x }
section-inner = внутрішній діаметр має бути додатним і меншим за зовнішній
section-layers = шари перекривають один одного
section-contour = контур такої довжини не може охопити таку площу
section-unfit = переріз «{ $shape }» не підходить для цієї задачі
section-lacks = для цього перерізу потрібне значення «{ $field }»
figure-section = Поперечний переріз
part-scheme = схема
answer-found = шукана величина { $name }
answer-ok = усі умови виконано
answer-x = координати перерізів
needs-limit = щоб знайти цю величину, потрібне обмеження
    .hint = додайте, наприклад, allow: { "{" }{ $limit }: …{ "}" }
no-load = стрижень не навантажено, тож його розмір нічим не визначається
supports-together = опори { $first } і { $second } стоять в одній точці
search-none = за жодного значення { $name } усі обмеження не виконуються
search-unbounded = жодне обмеження не залежить від { $name }
whence = звідки
place-portion = ділянка~{ $portion }
portion-between = { $number }~({ $from }–{ $to })
lead-portion = ділянка~{ $portion }:
search-step = { $least ->
        [yes] Найменше
       *[no] Найбільше
    } допустиме значення~{ $name }
search-how = Значення { $name } шукаємо послідовними наближеннями, щоразу повторюючи весь розрахунок. Першою в рівність перетворюється умова { $condition }:
search-root = Корінь цього рівняння { $value }.
search-round-down = Округлюємо вниз і приймаємо { $size }.
search-verify = Далі виконуємо весь розрахунок зі знайденим значенням.
size-step = Розмір~{ $name }
properties-step = Геометричні характеристики { $count ->
        [1] перерізу
       *[other] перерізів
    }
answer-reactions = реакції опор
found-value = { $load ->
        [yes] Найбільше допустиме навантаження
       *[no] Прийнято розмір
    } { $value }.
find-one = з обмежень можна знайти лише одну величину
root-put-back = Це рівняння розв’язуємо чисельно й отримуємо { $value }. Перевіряємо підстановкою:
section-shown = Переріз показано на рис.~{ $figure }.
section-in-size = Виражаємо характеристики перерізу через розмір~{ $name }.
finding-section = Прийнято { $section }.
profile-none = жоден профіль сортаменту не задовольняє умову
place-station = переріз~{ $station }
in-section = в перерізі~{ $station }
column-portion = Ділянка
column-section = Переріз
ask-value = Треба { $size ->
        [yes] підібрати розмір
       *[no] знайти найбільше допустиме навантаження
    }~{ $name }.
condition-tension = міцності при розтягу
condition-compression = міцності при стиску
condition-shear = міцності за дотичними напруженнями
condition-principal = міцності за головними напруженнями
list-and = { $first } та { $last }

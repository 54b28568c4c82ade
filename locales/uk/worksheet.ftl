worksheet-heading = Розрахунок
worksheet-statement = За наведеними даними потрібно виконати розрахунок.
worksheet-check = Перевіряємо умову
worksheet-verdict = Умова { $holds ->
        [yes] виконується
       *[no] не виконується
    }: { $sides }.
worksheet-condition = Умова { $condition } { $holds ->
        [yes] виконується
       *[no] не виконується
    }: { $sides }.
worksheet-form = потрібен запис вигляду { $form }
worksheet-sides = розмірності частин різні: ліворуч { $left }, праворуч { $right }
worksheet-unit = результат ({ $got }) не можна виразити в { $unit }
worksheet-absent = у рівнянні немає невідомої «{ $name }»
worksheet-no-root = не знайдено значення «{ $name }», яке задовольняє рівняння; перевірте межі «between»
worksheet-roots = рівняння має кілька коренів ({ $roots }); узято найменший
    .hint = звузьте межі «between»
worksheet-finding = Отримано: { $results }.

field-steps = Кроки розрахунку
    .help = Розрахунок у тому порядку, в якому його буде надруковано.
field-step-text = Абзац тексту
    .help = Слова, які буде надруковано без змін.
field-step-heading = Заголовок кроку
    .help = Починає новий нумерований крок.
field-let = Формула
    .help = Нове ім’я та його формула, наприклад W = pi*d^3/16.
field-result-unit = Одиниця результату
    .help = Наприклад мм або кН·м; якщо не задано, буде звична.
field-solve = Рівняння
    .help = Дві частини з однією невідомою, наприклад x^2 = a*b.
field-for = Невідома
    .help = Ім’я, відносно якого розв’язують рівняння.
field-root-between = Межі кореня
    .help = Два значення, наприклад d і 3d; без них береться найменший додатний корінь.
field-step-check = Перевірка
    .help = Нерівність, наприклад D <= 1,5d.

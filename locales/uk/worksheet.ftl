worksheet-heading = Розрахунок
worksheet-statement = За наведеними даними потрібно виконати розрахунок.
worksheet-check = Перевіряємо умову
worksheet-verdict = Умова { $holds ->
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

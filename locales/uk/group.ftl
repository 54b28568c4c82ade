table-unreadable = це не таблиця CSV чи XLSX, або файл пошкоджено
too-many-rows = забагато рядків: межа — { $limit }
roster-no-header = у таблиці не знайдено рядка заголовків
    .hint = назвіть стовпці «ПІБ», «Група», «Шифр» або іменами з given
roster-no-cipher = у списку немає стовпця «Шифр»
roster-empty = під заголовками немає жодного студента
roster-column-twice = стовпець «{ $heading }» повторює інший стовпець
roster-column-unused = стовпець «{ $heading }» не відповідає ні полю титульного аркуша, ні імені з given; його пропущено
roster-extra-cell = клітинка «{ $cell }» стоїть поза стовпцями
    .hint = значення з комою в CSV беруть у лапки
in-row = { $listed ->
        [yes] рядок { $row } ({ $who })
       *[no] шифр { $who }
    }: { $fault }
batch-done = Готово { $done } із { $all }: { $folder }
blank-kept = у { $file } уже є записи, тому його не замінено новим бланком
key-heading = Ключ до задачі { $number }. { $heading }
key-student = Студент
key-cipher = Шифр
key-legend = Позначення:
key-meaning = { $symbol } — { $label }
key-caution = Увага:
grade-column-unknown = стовпець «{ $heading }» не називає жодної відповіді; його пропущено
grade-no-answers = у таблиці немає стовпців із відповідями
    .hint = заповніть бланк answers.xlsx, який створює «epure batch»
grade-unit = у заголовку «{ $name }» немає придатної одиниці; числа без одиниць прочитано в { $unit }
grade-right = усе правильно
grade-empty = без відповіді: { $count }
grade-wrong = перша помилка: { $name } ({ $label }) — { $typed } замість { $expected }
slip-sign = схоже на помилку в знаку
slip-power = схоже на помилку в степені десяти (множник { $factor })
slip-horsepower = схоже, сплутано к. с. і кВт
slip-degrees = схоже, сплутано градуси й радіани
key-ok = Умови

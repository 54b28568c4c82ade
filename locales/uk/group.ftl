table-unreadable = це не CSV і не електронна таблиця, або файл пошкоджено чи захищено паролем
too-many-rows = забагато рядків: межа — { $limit }
roster-no-header = у таблиці не знайдено рядка заголовків
    .hint = назвіть стовпці «ПІБ», «Група», «Шифр» або іменами з given
roster-no-cipher = у списку немає стовпця «Шифр»
    .hint = назвіть так стовпець із варіантами чи номерами залікових книжок
roster-empty = під заголовками немає жодного студента{ $explained ->
        [yes] : { $reasons }
       *[no] { "" }
    }
roster-column-twice = стовпець «{ $heading }» повторює інший стовпець
roster-column-unused = { $several ->
        [yes] стовпці { $headings } не відповідають ні полям титульного аркуша, ні іменам з given; їх пропущено
       *[no] стовпець { $headings } не відповідає ні полю титульного аркуша, ні імені з given; його пропущено
    }
roster-extra-cell = клітинка «{ $cell }» стоїть поза стовпцями
    .hint = значення з комою в CSV беруть у лапки
in-row = { $listed ->
        [yes] рядок { $row } ({ $who })
       *[no] шифр { $who }
    }: { $fault }
batch-done = Готово { $done } із { $all }: { $folder }
blank-kept = у { $file } можуть бути записи, тому його не замінено новим бланком
    .hint = щоб отримати новий, перейменуйте цей і повторіть запуск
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
table-is-markup = це вебсторінка або XML, а не таблиця
    .hint = відкрийте файл у Excel і збережіть як XLSX
table-too-large = таблиця завелика: межа — { $limit } заповнених клітинок
table-far-cell = через клітинку далеко від списку цей файл .xls завеликий
    .hint = збережіть його як XLSX або знайдіть цю клітинку (Ctrl+End) і очистьте
table-open-quote = лапки в рядку { $line } не закрито, тож вони поглинають рядки нижче
    .hint = видаліть або закрийте їх
in-quotes = «{ $text }»
and-more = і ще { $count }
roster-row = рядок { $row } ({ $what })
roster-hidden-sheet = аркуш «{ $sheet }» приховано; його пропущено
roster-sheet-skipped = на аркуші «{ $sheet }» немає рядка заголовків; його пропущено
roster-hidden-rows = приховані рядки пропущено: { $rows }
    .hint = щоб узяти їх, покажіть їх або зніміть фільтр
roster-captions = ці рядки не називають студента; їх пропущено: { $rows }
roster-above-headings = ці рядки стоять над заголовками; їх пропущено: { $rows }
roster-notes = примітки та клітинки без заголовка не враховано: { $rows }
roster-nameless = у цих рядках є дані, але немає імені: { $rows }
roster-repeated = ці студенти вже є в попередньому списку; їх узято один раз: { $rows }
roster-blank = «{ $heading }» не заповнено, тому взято значення із завдання: { $rows }
roster-no-column = у списку немає стовпця для { $names }, тому всі в ньому отримують значення із завдання
roster-one-cipher = у списку немає стовпця «Шифр», тому всі в ньому отримують шифр із завдання: { $cipher }
roster-surnames = у списку немає стовпця «Шифр», тому за шифр узято перше слово кожного імені
roster-two-ciphers = шифри взято зі стовпця «{ $taken }», хоча придатні є і в «{ $other }»
    .hint = щоб узяти інший стовпець, видаліть або перейменуйте цей
roster-date = у «{ $heading }» стоїть дата { $cell }: Excel робить дати із записів на зразок 12.5 чи 04-23
    .hint = задайте стовпцю текстовий формат і введіть значення знову
roster-lines-in-cell = лапки об’єднали кілька рядків в одну клітинку: «{ $cell }»
    .hint = видаліть зайві лапки
roster-found = Знайдено студентів: { $count } ({ $places })
roster-all-ciphers = Шифрів у курсі: { $count }
roster-rows = { $several ->
        [yes] рядки
       *[no] рядок
    } { $rows }
roster-on-sheet = аркуш «{ $sheet }», { $rows }
batch-left-over = у теці є також PDF, яких цей запуск не створював: { $files }
    .hint = { $statements ->
        [yes] це можуть бути повні розв’язки: приберіть їх, перш ніж роздавати умови
       *[no] вони можуть бути з іншого списку чи завдання
    }
grade-nothing = немає відповідей для перевірки
slip-date = Excel перетворив відповідь на дату
slip-no-flag = не вдалося прочитати; очікується «так» або «ні»
slip-unreadable = не вдалося прочитати; очікується { $expected }
marks-sheet = Оцінки
marks-right = Правильно
marks-asked = Усього
marks-remark = Зауваження
marks-expected = має бути { $expected }

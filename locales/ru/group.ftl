table-unreadable = это не CSV и не электронная таблица, либо файл повреждён или защищён паролем
too-many-rows = слишком много строк: предел — { $limit }
roster-no-header = в таблице не найдена строка заголовков
    .hint = назовите столбцы «ФИО», «Группа», «Шифр» или именами из given
roster-no-cipher = в списке нет столбца «Шифр»
    .hint = назовите так столбец с вариантами или номерами зачётных книжек
roster-empty = под заголовками нет ни одного студента{ $explained ->
        [yes] : { $reasons }
       *[no] { "" }
    }
roster-column-twice = столбец «{ $heading }» повторяет другой столбец
roster-column-unused = { $several ->
        [yes] столбцы { $headings } не соответствуют ни полям титульного листа, ни именам из given; они пропущены
       *[no] столбец { $headings } не соответствует ни полю титульного листа, ни имени из given; он пропущен
    }
roster-extra-cell = ячейка «{ $cell }» стоит вне столбцов
    .hint = значение с запятой в CSV берут в кавычки
in-row = { $listed ->
        [yes] строка { $row } ({ $who })
       *[no] шифр { $who }
    }: { $fault }
batch-done = Готово { $done } из { $all }: { $folder }
blank-kept = в { $file } могут быть записи, поэтому он не заменён новым бланком
    .hint = чтобы получить новый, переименуйте этот и повторите запуск
key-heading = Ключ к задаче { $number }. { $heading }
key-student = Студент
key-cipher = Шифр
key-legend = Обозначения:
key-meaning = { $symbol } — { $label }
key-caution = Внимание:
grade-column-unknown = столбец «{ $heading }» не называет ни одного ответа; он пропущен
grade-no-answers = в таблице нет столбцов с ответами
    .hint = заполните бланк answers.xlsx, который создаёт «epure batch»
grade-unit = в заголовке «{ $name }» нет подходящей единицы; числа без единиц прочитаны в { $unit }
grade-right = всё верно
grade-empty = без ответа: { $count }
grade-wrong = первая ошибка: { $name } ({ $label }) — { $typed } вместо { $expected }
slip-sign = похоже на ошибку в знаке
slip-power = похоже на ошибку в степени десяти (множитель { $factor })
slip-horsepower = похоже, перепутаны л. с. и кВт
slip-degrees = похоже, перепутаны градусы и радианы
key-ok = Условия
table-is-markup = это веб-страница или XML, а не таблица
    .hint = откройте файл в Excel и сохраните как XLSX
table-too-large = таблица слишком велика: предел — { $limit } заполненных ячеек
table-far-cell = из-за ячейки вдали от списка этот файл .xls слишком велик
    .hint = сохраните его как XLSX или найдите эту ячейку (Ctrl+End) и очистите
table-open-quote = кавычка в строке { $line } не закрыта и поглощает строки ниже
    .hint = удалите или закройте её
in-quotes = «{ $text }»
and-more = и ещё { $count }
roster-row = строка { $row } ({ $what })
roster-hidden-sheet = лист «{ $sheet }» скрыт; он пропущен
roster-sheet-skipped = на листе «{ $sheet }» нет строки заголовков; он пропущен
roster-hidden-rows = скрытые строки пропущены: { $rows }
    .hint = чтобы взять их, покажите их или снимите фильтр
roster-captions = эти строки не называют студента; они пропущены: { $rows }
roster-above-headings = эти строки стоят над заголовками; они пропущены: { $rows }
roster-notes = примечания и ячейки без заголовка не учтены: { $rows }
roster-nameless = в этих строках есть данные, но нет имени: { $rows }
roster-repeated = эти студенты уже есть в предыдущем списке; они взяты один раз: { $rows }
roster-blank = «{ $heading }» не заполнено, поэтому взято значение из задания: { $rows }
roster-no-column = в списке нет столбца для { $names }, поэтому все в нём получают значение из задания
roster-one-cipher = в списке нет столбца «Шифр», поэтому все в нём получают шифр из задания: { $cipher }
roster-surnames = в списке нет столбца «Шифр», поэтому шифром считается первое слово каждого имени
roster-two-ciphers = шифры взяты из столбца «{ $taken }», хотя подходящие есть и в «{ $other }»
    .hint = чтобы взять другой столбец, удалите или переименуйте этот
roster-date = в «{ $heading }» стоит дата { $cell }: Excel делает даты из записей вроде 12.5 или 04-23
    .hint = задайте столбцу текстовый формат и введите значение заново
roster-lines-in-cell = кавычки объединили несколько строк в одну ячейку: «{ $cell }»
    .hint = удалите лишние кавычки
roster-found = Найдено студентов: { $count } ({ $places })
roster-all-ciphers = Шифров в курсе: { $count }
roster-rows = { $several ->
        [yes] строки
       *[no] строка
    } { $rows }
roster-on-sheet = лист «{ $sheet }», { $rows }
batch-left-over = в папке есть также PDF, которых этот запуск не создавал: { $files }
    .hint = { $statements ->
        [yes] это могут быть полные решения: уберите их, прежде чем раздавать условия
       *[no] они могут быть из другого списка или задания
    }
grade-nothing = нет ответов для проверки
slip-date = Excel превратил ответ в дату
slip-no-flag = не удалось прочитать; ожидается «да» или «нет»
slip-unreadable = не удалось прочитать; ожидается { $expected }
marks-sheet = Оценки
marks-right = Верно
marks-asked = Всего
marks-remark = Замечание
marks-expected = должно быть { $expected }

table-unreadable = это не таблица CSV или XLSX, либо файл повреждён
too-many-rows = слишком много строк: предел — { $limit }
roster-no-header = в таблице не найдена строка заголовков
    .hint = назовите столбцы «ФИО», «Группа», «Шифр» или именами из given
roster-no-cipher = в списке нет столбца «Шифр»
roster-empty = под заголовками нет ни одного студента
roster-column-twice = столбец «{ $heading }» повторяет другой столбец
roster-column-unused = столбец «{ $heading }» не соответствует ни полю титульного листа, ни имени из given; он пропущен
roster-extra-cell = ячейка «{ $cell }» стоит вне столбцов
    .hint = значение с запятой в CSV берут в кавычки
in-row = { $listed ->
        [yes] строка { $row } ({ $who })
       *[no] шифр { $who }
    }: { $fault }
batch-done = Готово { $done } из { $all }: { $folder }
blank-kept = в { $file } уже есть записи, поэтому он не заменён новым бланком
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

given = Дано:
sought = Найти:
solution = Решение
conclusion = Вывод
problem-word = Задача
problem-heading = { $word } { $number }. { $heading }
figure-caption = { $style ->
        [eskd] Рисунок~{ $number } –
       *[knuba] Рис.~{ $number }.
    } { $caption }
figure-continued = { $style ->
        [eskd] Рисунок~{ $number }, продолжение
       *[knuba] Рис.~{ $number } (продолжение)
    }
table-caption = Таблица~{ $number }{ $style ->
        [eskd] { " " }–
       *[knuba] .
    } { $caption }
table-continued = Продолжение { $style ->
        [eskd] таблицы
       *[knuba] табл.
    }~{ $number }
series-rest = Остальные значения вычисляем так же; результаты сведены в табл.~{ $table }.
also-found = Найдено также: { $values }.
series-caption = Значения { $symbol }
series-quantity = Величина
epure-of = эпюра~{ $symbol }
scale = М~{ $paper }:{ $life }
word-work = Расчётно-графическая работа
word-contents = Содержание
word-topic = /тема/
word-done-by = { $gender ->
        [f] Выполнила
        [m] Выполнил
       *[unknown] Выполнил(а)
    }
word-student = { $gender ->
        [f] студентка
        [m] студент
       *[unknown] студент(ка)
    }
word-speciality-hint = /специальность, курс, группа/
word-name-hint = /фамилия, инициалы/
word-supervisor = Руководитель
word-year-mark = г.
word-group = Группа
word-discipline = по дисциплине
word-cipher = Шифр
word-ministry = /министерство/
word-university = /учебное заведение/
word-department = /кафедра/
word-city = /город/
word-change = Изм.
word-sheet-short = Лист
word-document = № докум.
word-signature = Подп.
word-date = Дата
word-author = Разраб.
word-checker = Пров.
word-controller = Н. контр.
word-approver = Утв.
word-grade = Лит.
word-sheet = Лист
word-sheets = Листов
word-inventory = Инв. № подл.
word-signed = Подп. и дата
word-replaces = Взам. инв. №
word-duplicate = Инв. № дубл.

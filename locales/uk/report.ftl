given = Дано:
sought = Знайти:
solution = Розв’язання
conclusion = Висновок
problem-word = Задача
problem-heading = { $word } { $number }. { $heading }
figure-caption = { $style ->
        [eskd] Рисунок~{ $number } –
       *[knuba] Рис.~{ $number }.
    } { $caption }
figure-continued = { $style ->
        [eskd] Рисунок~{ $number }, аркуш продовження
       *[knuba] Рис.~{ $number } (продовження)
    }
table-caption = Таблиця~{ $number }{ $style ->
        [eskd] { " " }–
       *[knuba] .
    } { $caption }
table-continued = Продовження { $style ->
        [eskd] таблиці
       *[knuba] табл.
    }~{ $number }
series-rest = Решту значень обчислюємо так само; результати зведено в табл.~{ $table }.
also-found = Знайдено також: { $values }.
series-caption = Значення { $symbol }
series-quantity = Величина
epure-of = епюра~{ $symbol }
scale = М~{ $paper }:{ $life }
word-work = Розрахунково-графічна робота
word-contents = Зміст
word-topic = /тема/
word-done-by = { $gender ->
        [f] Виконала
        [m] Виконав
       *[unknown] Виконав(ла)
    }
word-student = { $gender ->
        [f] студентка
        [m] студент
       *[unknown] студент(ка)
    }
word-speciality-hint = /спеціальність, курс, група/
word-name-hint = /прізвище, ініціали/
word-supervisor = Керівник
word-year-mark = р.
word-group = Група
word-discipline = з дисципліни
word-cipher = Шифр
word-ministry = /міністерство/
word-university = /заклад освіти/
word-department = /кафедра/
word-city = /місто/
word-change = Зм.
word-sheet-short = Арк.
word-document = № докум.
word-signature = Підп.
word-date = Дата
word-author = Розроб.
word-checker = Перев.
word-controller = Н. контр.
word-approver = Затв.
word-grade = Літ.
word-sheet = Аркуш
word-sheets = Аркушів
word-inventory = Інв. № ориг.
word-signed = Підп. і дата
word-replaces = Зам. інв. №
word-duplicate = Інв. № дубл.

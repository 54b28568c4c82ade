# The page in the browser. It shows these as plain text.

## Everywhere

page-title = epure — РГР по сопротивлению материалов
page-home = epure: в начало
page-language = Язык страницы
page-loading = Загрузка…
page-close = Закрыть
page-cancel = Отменить
page-yes = Да
page-no = Нет
page-show-place = Показать
page-or-drop = или перетащите сюда
page-engine-absent = не удалось загрузить программу ({ $reason }). Обновите страницу или откройте её в свежем Chrome, Edge, Firefox или Safari
page-engine-crashed = { $template ->
        [own] шаблон занял слишком много памяти или дал сбой
       *[none] расчёт дал сбой из-за ошибки программы
    }, поэтому он остановлен. Ваше задание сохранено: отмените последнее изменение или внесите другое
page-engine-endless = { $template ->
        [own] шаблон
       *[none] расчёт
    } не завершил работу за { $seconds } с, поэтому он остановлен. Ваше задание сохранено: отмените последнее изменение или внесите другое

## The first screen

page-headline = От шифра до готовой РГР
page-lead = Сопротивление материалов шаг за шагом: схемы в масштабе, все эпюры и PDF, готовый к печати.
page-by-cipher = Ваш курс и шифр
page-course = Курс
page-cipher = Шифр
page-solve = Решить
page-saved-works = Продолжить работу
page-forgotten = «{ $name }» удалено из этого браузера
page-bring-back = Вернуть
page-from-file = Свой файл
page-from-file-about = Задание, которое вы сохранили или получили, либо курс вашей кафедры.
page-file-open = Открыть файл
page-examples = Или начните с примера
page-private = Всё вычисляется на этом устройстве. Ни одно имя или число никуда не отправляется.
page-licences = Лицензии

## An example with no message here is called by its kind

page-example-beam-symbols = Перемещения балки в буквах
page-example-bar-gap = Стержень с зазором
page-example-bar-own-weight = Стержень под собственным весом
page-example-beam-cast-iron = Чугунная балка
page-example-beam-continuous = Неразрезная балка
page-example-beam-full-check = Полная проверка прочности балки
page-example-beam-oblique = Косой изгиб
page-example-rods-misfit = Монтажные и температурные напряжения
page-example-frame-indeterminate = Рама методом сил
page-example-frame-truss = Ферма
page-example-shaft-checks = Усталость и жёсткость вала
page-example-torsion-indeterminate = Статически неопределимые валы
page-example-torsion-sections = Кручение некруглых стержней
page-example-torsion-stepped = Ступенчатые валы
page-example-worksheet-torsion = Кручение по своим формулам

## Files and links

page-undo = Отменить изменение
page-redo = Повторить изменение
page-save-pdf = Сохранить PDF
page-figures = Рисунки
page-save-figures = Рисунки: сохранить как SVG
page-task = Задание
page-save-task = Задание: сохранить в файл
page-saved = «{ $name }» сохранён
page-not-saved = Ничего не сохранено: сначала исправьте ошибку
page-no-figures = В этом задании нет рисунков
page-not-opened = Не удалось открыть «{ $name }»
page-not-kept = Этот браузер не сохраняет вашу работу
page-not-kept-advice = его хранилище заполнено или выключено. Сохраните задание в файл, прежде чем закрыть страницу
page-link = Ссылка
page-link-about = В этой ссылке — всё задание вместе с именами на титульном листе.
page-link-lacks = Ссылка не содержит файлов. Отправьте вместе с ней: { $files }.
page-link-from-disk = Эта страница открыта с диска, поэтому ссылка работает только на этом устройстве. Другому человеку отправьте задание файлом.
page-copy = Копировать
page-copied = Скопировано
page-link-broken = Ссылка повреждена
page-link-broken-advice = возможно, она обрезана при отправке. Попросите её ещё раз или задание файлом
page-work-elsewhere = Этой работы нет в этом браузере. Чтобы передать задание, воспользуйтесь кнопкой «Ссылка»
page-file-missing = Заданию нужен файл «{ $name }».
page-file-supply = Открыть его
page-template-about = Собственное оформление страниц кафедры — это шаблон Typst.
page-template-open = Открыть шаблон
page-template-used = Теперь страницы оформляет «{ $name }»
page-template-needs-task = Сначала откройте курс или задание, а затем шаблон
page-roster-needs-task = Список группы и таблицу ответов открывают на вкладке «Группа» открытого курса или задания

## Forms

page-side-input = Задание
page-side-output = Результаты
page-pane-data = Данные
page-pane-title = Титул
page-pane-text = YAML
page-pane-drawing = Эпюры
page-pane-pages = Страницы
page-pane-group = Группа
page-help-values = Пишите значение с единицей или формулой: 12 кН/м, 0,5 м, 2a.
page-problem = Задача
page-problem-of = { $number } из { $count }. { $name }
page-no-problems = Задач ещё нет
page-add-problem = Добавить задачу
page-of-course = Из курса: { $name }
page-add = Добавить
page-add-named = Добавить: { $name }
page-remove = Удалить: { $name }
page-move-up = Переместить выше: { $name }
page-move-down = Переместить ниже: { $name }
page-item-more = Другие поля: { $name }
page-more-fields = Ещё: { $fields }
page-fewer-fields = Скрыть пустые поля
page-more-values = Ещё одно значение: { $field }
page-fewer-values = На одно значение меньше: { $field }
page-in-detail = Подробно: { $field }
page-in-brief = Кратко: { $field }
page-name = Имя величины
page-value-of = Значение { $name }
page-text-label = Задание как текст YAML
page-unreadable = Форма не может показать это задание, пока не исправлен его текст.
page-to-text = Перейти к тексту
page-edit-in-text = Это изменение можно внести только на вкладке YAML: на эту часть задания ссылается другая

## A course’s schemes

page-scheme-compare = Сверьте схему { $scheme } с рисунком в методических указаниях.
page-scheme-provisional = Она предварительная: места опор и нагрузок могут отличаться. Исправьте их ниже и подтвердите.
page-scheme-substitute = В курсе её нет, поэтому взята другая. Измените её ниже так, как на рисунке, и подтвердите.
page-scheme-confirm = Схема совпадает
page-scheme-confirmed = Схема { $scheme } сверена с указаниями.
page-scheme-withdraw = Ещё нет
page-unconfirmed = есть схема, не сверенная с указаниями, и в отчёте об этом сказано
page-hint-provisional = схему сверяют и исправляют на вкладке «Данные», вписав шифр её студента
page-hint-file-empty = начните с примера на первом экране
page-corrected = Изменено по сравнению с курсом: { $fields }. С другим шифром эти поля останутся прежними.
page-restore = Вернуть данные курса

## Results

page-stale = Это последний рисунок до ошибки.
page-answers = Ответы
page-other-answers = Другие ответы
page-conclusion = Вывод
page-verdict-holds = Все условия выполнены
page-verdict-fails = Условие не выполнено
page-setting-pages = Верстаем страницы…
page-page = Страница { $number }
page-page-of = Страница { $number } из { $count }
page-page-before = Предыдущая страница
page-page-after = Следующая страница
page-zoom-in = Увеличить
page-zoom-out = Уменьшить

## A group

page-roster = Работы для всей группы
page-roster-about = Возьмите список из деканата как есть: Excel, LibreOffice или CSV с именами студентов и их шифрами.
page-roster-open = Открыть список
page-students = Найденные студенты
page-student = Студент
page-found-at = Где
page-row = строка { $row }
page-corrected-for-all = То, что вы изменили или подтвердили в этих задачах, будет действовать для всех студентов при любом шифре: { $problems }.
page-what-to-make = Вместе с ключом и бланком ответов сделать
page-make-solutions = Полное решение для каждого
page-make-statements = Условия для каждого, чтобы раздать
page-make-none = Больше ничего
page-make-zip = Создать ZIP
page-making = Готово { $done } из { $all }
page-making-key = Составляем ключ…
page-made = ZIP сохранён. Студентов в нём: { $done } из { $all }.
page-not-made = ZIP не создан.
page-grading = Проверка ответов
page-grading-about = Откройте answers.xlsx из ZIP, когда в него вписаны ответы студентов.
page-answers-open = Открыть ответы
page-marks = Оценки студентов
page-score = Верно
page-remarks = Замечания
page-wrong-answer = { $name } ({ $label }): { $typed }, должно быть { $expected }
page-save-marks = Сохранить оценки
page-tolerance = Допуск
page-per-cent = { $number } %

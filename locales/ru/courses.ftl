variant-comment = Обычное задание: его можно редактировать. Сверив схему с методичкой, удалите поле drawing в origin.
from-without-course = «from» выбирает задачу из курса, но курс не указан
cipher-without-course = шифр ничего не выбирает: в задании нет поля «course»
all-without-course = для --all в задании должно быть поле «course»
course-unknown = неизвестный курс «{ $name }»
    .hint = { $advice }
course-problem = в курсе нет задачи «{ $name }»
    .hint = { $advice }
course-column = в таблицах задачи нет столбца «{ $name }»
    .hint = { $advice }
course-row = в строке должно быть столько ячеек, сколько столбцов ({ $count })
course-place = нужно место в шифре от 1 до { $most } (−1 — последнее), несколько мест подряд, например 1..2 или -2..-1, либо «all»
course-no-row = шифр { $cipher } выбирает строку { $key }, которой нет в таблице «{ $table }»
course-no-scheme = в курсе нет схемы «{ $scheme }»
cipher-wrong = «{ $cipher }» — не шифр этого курса: нужны { $rule }
cipher-picks = шифр — это текст или номер строки для каждого из: { $names }
cipher-as-number = шифр { $cipher } сохранён как число, поэтому нули в его конце могли пропасть
    .hint = задайте столбцу текстовый формат и введите шифр заново
provisional = схемы курса { $course } не сверены с рисунками методических указаний: { $problems }
    .hint = сравните их с печатными («epure course show { $course }»); если схема совпадает, добавьте к задаче «confirmed: true», иначе исправьте её в своём задании («epure variant») или в копии курса («epure course export»)
provisional-problem = { $problem } — { $substitute ->
        [yes] вместо { $several ->
                [yes] схем
               *[no] схемы
            } { $schemes } взята схема примера
       *[no] { $several ->
                [yes] схемы { $schemes } условные
               *[no] схема { $schemes } условная
            }
    }
origin = Данные взяты по шифру { $cipher }: { $parts }.
origin-rows = { $table }, { $several ->
        [yes] строки
       *[no] строка
    }~{ $rows }
origin-scheme = схема~{ $scheme }
origin-caveat = { $substitute ->
        [yes] Вместо этой схемы использована схема типового примера.
       *[no] Расположение элементов на схеме принято условно.
    }
show-table = Исходные данные ({ $name })
show-scheme = Схема { $scheme }{ $provisional ->
        [yes] { " " }(условная: не сверена с рисунком)
       *[no] { "" }
    } с данными шифра { $cipher }
show-common-scheme = { $provisional ->
        [yes] Схема примера, заменяющая отсутствующие схемы,
       *[no] Схема
    } с данными шифра { $cipher }
show-scheme-column = Схема
show-material-column = Материал
show-digit = { $letters ->
        [yes] Буква
       *[no] Цифра
    }
course-row-name = строку называют числами или буквами, например «4», «1, 11, 21», «а, б, в» или «а-и»
course-row-twice = { $key } уже выбирает строку «{ $row }»
cipher-rule = { $letters ->
        [yes] буквы или цифры
       *[no] только цифры
    }, { $exact ->
        [yes] ровно
       *[no] не менее
    } { $count }
all-too-many = в курсе более { $limit } шифров
    .hint = вместо --all укажите список студентов
show-from-end = №{ $place } с конца
show-whole-cipher = весь шифр
origin-varied = Числовые данные отличаются от табличных: они заданы для этого шифра отдельно.
draw-order = оно меньше, чем «from»
draw-number = в диапазоне пишут обычные числа с единицей, например 10 кН
draw-unlike = все значения для выбора должны быть одного рода: { $expected }
draw-hopeless = ни один из { $count } наборов заданных величин не удалось решить; показаны ошибки первого
draw-for-nobody = в задании не назван студент, поэтому выбранные значения не являются ничьим вариантом
    .hint = укажите «cipher» или «student» в «title» так, как в списке группы
seed-idle = «seed» ничего не меняет: нет величин для выбора
    .hint = запишите заданную величину как диапазон (from, to, step) или список (one_of)
field-seed = Ключ вариантов
    .help = Любой текст, например год: вместе с шифром или именем студента он определяет числовые данные.
field-confirmed = Схема сверена с методичкой
    .help = Отметьте, когда сравните схему с печатной: примечание о её условности исчезнет.
field-varied = Данные изменены
    .help = Выбраны ли значения около табличных.

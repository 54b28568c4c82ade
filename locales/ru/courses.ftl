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
course-row = строку называют цифрой, а ячеек в ней столько, сколько столбцов ({ $count })
course-place = место цифры — целое число: 1 — первая, −1 — последняя
course-no-row = в таблице нет строки { $digit }
course-no-scheme = в курсе нет схемы «{ $scheme }»
cipher-wrong = «{ $cipher }» — не шифр этого курса: нужны только цифры, { $exact ->
        [yes] ровно
       *[no] не менее
    } { $count }
cipher-picks = шифр — это число или по одной цифре для каждого из: { $names }
cipher-as-number = шифр { $cipher } сохранён как число, поэтому нули в его конце могли пропасть
    .hint = задайте столбцу текстовый формат и введите шифр заново
provisional = схемы курса { $course } не сверены с рисунками методических указаний: { $problems }
    .hint = сравните их с печатными: «epure course show { $course }»; исправьте в своём задании («epure variant») или в копии курса («epure course export»)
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
show-digit = Цифра

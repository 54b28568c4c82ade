variant-comment = Звичайне завдання: його можна редагувати. Звіривши схему з методичкою, видаліть поле drawing в origin.
from-without-course = «from» вибирає задачу з курсу, але курс не вказано
cipher-without-course = шифр нічого не вибирає: у завданні немає поля «course»
all-without-course = для --all у завданні має бути поле «course»
course-unknown = невідомий курс «{ $name }»
    .hint = { $advice }
course-problem = у курсі немає задачі «{ $name }»
    .hint = { $advice }
course-column = у таблицях задачі немає стовпця «{ $name }»
    .hint = { $advice }
course-row = у рядку має бути стільки клітинок, скільки стовпців ({ $count })
course-place = потрібне місце в шифрі від 1 до { $most } (−1 — останнє), кілька місць поспіль, як-от 1..2 чи -2..-1, або «all»
course-no-row = шифр { $cipher } вибирає рядок { $key }, якого немає в таблиці «{ $table }»
course-no-scheme = у курсі немає схеми «{ $scheme }»
cipher-wrong = «{ $cipher }» — не шифр цього курсу: потрібні { $rule }
cipher-picks = шифр — це текст або номер рядка для кожного з: { $names }
cipher-as-number = шифр { $cipher } збережено як число, тож нулі в його кінці могли зникнути
    .hint = задайте стовпцю текстовий формат і введіть шифр знову
provisional = схеми курсу { $course } не звірено з рисунками методичних вказівок: { $problems }
    .hint = порівняйте їх із друкованими («epure course show { $course }»); якщо схема збігається, додайте до задачі «confirmed: true», інакше виправте її у своєму завданні («epure variant») або в копії курсу («epure course export»)
provisional-problem = { $problem } — { $substitute ->
        [yes] замість { $several ->
                [yes] схем
               *[no] схеми
            } { $schemes } узято схему прикладу
       *[no] { $several ->
                [yes] схеми { $schemes } умовні
               *[no] схема { $schemes } умовна
            }
    }
origin = Дані взято за шифром { $cipher }: { $parts }.
origin-rows = { $table }, { $several ->
        [yes] рядки
       *[no] рядок
    }~{ $rows }
origin-scheme = схема~{ $scheme }
origin-caveat = { $substitute ->
        [yes] Замість цієї схеми використано схему типового прикладу.
       *[no] Розташування елементів на схемі прийнято умовно.
    }
show-table = Вихідні дані ({ $name })
show-scheme = Схема { $scheme }{ $provisional ->
        [yes] { " " }(умовна: не звірена з рисунком)
       *[no] { "" }
    } з даними шифру { $cipher }
show-common-scheme = { $provisional ->
        [yes] Схема прикладу, що заміняє відсутні схеми,
       *[no] Схема
    } з даними шифру { $cipher }
show-scheme-column = Схема
show-material-column = Матеріал
show-digit = { $letters ->
        [yes] Літера
       *[no] Цифра
    }
course-row-name = рядок називають числами або літерами, наприклад «4», «1, 11, 21», «а, б, в» чи «а-и»
course-row-twice = { $key } уже вибирає рядок «{ $row }»
cipher-rule = { $letters ->
        [yes] літери або цифри
       *[no] лише цифри
    }, { $exact ->
        [yes] рівно
       *[no] щонайменше
    } { $count }
all-too-many = у курсі понад { $limit } шифрів
    .hint = замість --all подайте список студентів
show-from-end = №{ $place } з кінця
show-whole-cipher = увесь шифр
origin-varied = Числові дані відрізняються від табличних: їх задано для цього шифру окремо.
draw-order = воно менше за «from»
draw-number = у діапазоні пишуть звичайні числа з одиницею, наприклад 10 кН
draw-unlike = усі значення для вибору мають бути одного роду: { $expected }
draw-hopeless = жоден зі { $count } наборів заданих величин не вдалося розв’язати; показано помилки першого
draw-for-nobody = у завданні не названо студента, тож вибрані значення не є нічиїм варіантом
    .hint = вкажіть «cipher» або «student» у «title» так, як у списку групи
seed-idle = «seed» нічого не змінює: немає величин для вибору
    .hint = запишіть задану величину як діапазон (from, to, step) або список (one_of)
field-seed = Ключ варіантів
    .help = Будь-який текст, наприклад рік: разом із шифром або ім’ям студента він визначає числові дані.
field-confirmed = Схему звірено з методичкою
    .help = Позначте, коли порівняєте схему з друкованою: примітка про її умовність зникне.
field-varied = Дані змінено
    .help = Чи вибрано значення навколо табличних.

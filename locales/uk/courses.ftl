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
course-row = рядок називають цифрою, а клітинок у ньому стільки, скільки стовпців ({ $count })
course-place = місце цифри — ціле число: 1 — перша, −1 — остання
course-no-row = у таблиці немає рядка { $digit }
course-no-scheme = у курсі немає схеми «{ $scheme }»
cipher-wrong = «{ $cipher }» — не шифр цього курсу: потрібні лише цифри, { $exact ->
        [yes] рівно
       *[no] щонайменше
    } { $count }
cipher-picks = шифр — це число або по одній цифрі для кожного з: { $names }
cipher-as-number = шифр { $cipher } збережено як число, тож нулі в його кінці могли зникнути
    .hint = задайте стовпцю текстовий формат і введіть шифр знову
provisional = схеми курсу { $course } не звірено з рисунками методичних вказівок: { $problems }
    .hint = порівняйте їх із друкованими: «epure course show { $course }»; виправте у своєму завданні («epure variant») або в копії курсу («epure course export»)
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
show-digit = Цифра

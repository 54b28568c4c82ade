# The page in the browser. It shows these as plain text.

## Everywhere

page-title = epure — РГР з опору матеріалів
page-home = epure: на початок
page-language = Мова сторінки
page-loading = Завантаження…
page-close = Закрити
page-cancel = Скасувати
page-yes = Так
page-no = Ні
page-show-place = Показати
page-or-drop = або перетягніть сюди
page-engine-absent = не вдалося завантажити програму ({ $reason }). Оновіть сторінку або відкрийте її у свіжому Chrome, Edge, Firefox чи Safari
page-engine-crashed = { $template ->
        [own] шаблон зайняв забагато пам’яті або дав збій
       *[none] розрахунок дав збій через помилку програми
    }, тож його зупинено. Ваше завдання збережено: скасуйте останню зміну або зробіть іншу
page-engine-endless = { $template ->
        [own] шаблон
       *[none] розрахунок
    } не завершив роботу за { $seconds } с, тож його зупинено. Ваше завдання збережено: скасуйте останню зміну або зробіть іншу

## The first screen

page-headline = Від шифру до готової РГР
page-lead = Опір матеріалів крок за кроком: схеми в масштабі, усі епюри та PDF, готовий до друку.
page-by-cipher = Ваш курс і шифр
page-course = Курс
page-cipher = Шифр
page-solve = Розв’язати
page-saved-works = Продовжити роботу
page-forgotten = «{ $name }» видалено з цього браузера
page-bring-back = Повернути
page-from-file = Власний файл
page-from-file-about = Завдання, яке ви зберегли чи отримали, або курс вашої кафедри.
page-file-open = Відкрити файл
page-examples = Або почніть із прикладу
page-private = Усе обчислюється на цьому пристрої. Жодне ім’я чи число нікуди не надсилається.
page-licences = Ліцензії

## An example with no message here is called by its kind

page-example-beam-symbols = Переміщення балки в літерах
page-example-bar-gap = Стрижень із зазором
page-example-bar-own-weight = Стрижень під власною вагою
page-example-beam-cast-iron = Чавунна балка
page-example-beam-continuous = Нерозрізна балка
page-example-beam-full-check = Повна перевірка міцності балки
page-example-beam-oblique = Косий згин
page-example-rods-misfit = Монтажні й температурні напруження
page-example-frame-indeterminate = Рама методом сил
page-example-frame-truss = Ферма
page-example-shaft-checks = Втома й жорсткість вала
page-example-torsion-indeterminate = Статично невизначувані вали
page-example-torsion-sections = Кручення некруглих стрижнів
page-example-torsion-stepped = Ступінчасті вали
page-example-worksheet-torsion = Кручення за власними формулами

## Files and links

page-undo = Скасувати зміну
page-redo = Повторити зміну
page-save-pdf = Зберегти PDF
page-figures = Рисунки
page-save-figures = Рисунки: зберегти як SVG
page-task = Завдання
page-save-task = Завдання: зберегти у файл
page-saved = «{ $name }» збережено
page-not-saved = Нічого не збережено: спершу виправте помилку
page-no-figures = У цьому завданні немає рисунків
page-not-opened = Не вдалося відкрити «{ $name }»
page-not-kept = Цей браузер не зберігає вашу роботу
page-not-kept-advice = його сховище заповнене або вимкнене. Збережіть завдання у файл, перш ніж закрити сторінку
page-link = Посилання
page-link-about = У цьому посиланні — усе завдання разом з іменами на титульному аркуші.
page-link-lacks = Посилання не містить файлів. Надішліть разом із ним: { $files }.
page-link-from-disk = Цю сторінку відкрито з диска, тому посилання працює лише на цьому пристрої. Іншій людині надішліть завдання файлом.
page-copy = Копіювати
page-copied = Скопійовано
page-link-broken = Посилання пошкоджене
page-link-broken-advice = можливо, його обрізано під час надсилання. Попросіть його ще раз або завдання файлом
page-work-elsewhere = Цієї роботи немає в цьому браузері. Щоб передати завдання, скористайтеся кнопкою «Посилання»
page-file-missing = Завданню потрібен файл «{ $name }».
page-file-supply = Відкрити його
page-template-about = Власне оформлення сторінок кафедри — це шаблон Typst.
page-template-open = Відкрити шаблон
page-template-used = Тепер сторінки оформлює «{ $name }»
page-template-needs-task = Спершу відкрийте курс або завдання, а потім шаблон
page-roster-needs-task = Список групи й таблицю відповідей відкривають на вкладці «Група» відкритого курсу чи завдання

## Forms

page-side-input = Завдання
page-side-output = Результати
page-pane-data = Дані
page-pane-title = Титул
page-pane-text = YAML
page-pane-drawing = Епюри
page-pane-pages = Сторінки
page-pane-group = Група
page-help-values = Пишіть значення з одиницею або формулою: 12 кН/м, 0,5 м, 2a.
page-problem = Задача
page-problem-of = { $number } з { $count }. { $name }
page-no-problems = Задач ще немає
page-add-problem = Додати задачу
page-of-course = З курсу: { $name }
page-add = Додати
page-add-named = Додати: { $name }
page-remove = Видалити: { $name }
page-move-up = Перемістити вище: { $name }
page-move-down = Перемістити нижче: { $name }
page-item-more = Інші поля: { $name }
page-more-fields = Ще: { $fields }
page-fewer-fields = Сховати порожні поля
page-more-values = Ще одне значення: { $field }
page-fewer-values = На одне значення менше: { $field }
page-in-detail = Докладно: { $field }
page-in-brief = Коротко: { $field }
page-name = Ім’я величини
page-value-of = Значення { $name }
page-text-label = Завдання як текст YAML
page-unreadable = Форма не може показати це завдання, доки не виправлено його текст.
page-to-text = Перейти до тексту
page-edit-in-text = Цю зміну можна зробити лише на вкладці YAML: на цю частину завдання посилається інша

## A course’s schemes

page-scheme-compare = Звірте схему { $scheme } з рисунком у методичних вказівках.
page-scheme-provisional = Вона попередня: місця опор і навантажень можуть відрізнятися. Виправте їх нижче й підтвердьте.
page-scheme-substitute = У курсі її немає, тому взято іншу. Змініть її нижче так, як на рисунку, і підтвердьте.
page-scheme-confirm = Схема збігається
page-scheme-confirmed = Схему { $scheme } звірено з вказівками.
page-scheme-withdraw = Ще ні
page-unconfirmed = є схема, не звірена з вказівками, і у звіті про це сказано
page-hint-provisional = схему звіряють і виправляють на вкладці «Дані», вписавши шифр її студента
page-hint-file-empty = почніть із прикладу на першому екрані
page-corrected = Змінено порівняно з курсом: { $fields }. З іншим шифром ці поля лишаться такими самими.
page-restore = Повернути дані курсу

## Results

page-stale = Це останній рисунок до помилки.
page-answers = Відповіді
page-other-answers = Інші відповіді
page-conclusion = Висновок
page-verdict-holds = Усі умови виконано
page-verdict-fails = Умову не виконано
page-setting-pages = Верстаємо сторінки…
page-page = Сторінка { $number }
page-page-of = Сторінка { $number } з { $count }
page-page-before = Попередня сторінка
page-page-after = Наступна сторінка
page-zoom-in = Збільшити
page-zoom-out = Зменшити

## A group

page-roster = Роботи для всієї групи
page-roster-about = Візьміть список із деканату як є: Excel, LibreOffice або CSV з іменами студентів та їхніми шифрами.
page-roster-open = Відкрити список
page-students = Знайдені студенти
page-student = Студент
page-found-at = Де
page-row = рядок { $row }
page-corrected-for-all = Те, що ви змінили чи підтвердили в цих задачах, діятиме для всіх студентів, хоч який шифр: { $problems }.
page-what-to-make = Разом із ключем і бланком відповідей зробити
page-make-solutions = Повний розв’язок для кожного
page-make-statements = Умови для кожного, щоб роздати
page-make-none = Більше нічого
page-make-zip = Створити ZIP
page-making = Готово { $done } з { $all }
page-making-key = Складаємо ключ…
page-made = ZIP збережено. Студентів у ньому: { $done } з { $all }.
page-not-made = ZIP не створено.
page-grading = Перевірка відповідей
page-grading-about = Відкрийте answers.xlsx із ZIP, коли в нього вписано відповіді студентів.
page-answers-open = Відкрити відповіді
page-marks = Оцінки студентів
page-score = Правильно
page-remarks = Зауваження
page-wrong-answer = { $name } ({ $label }): { $typed }, має бути { $expected }
page-save-marks = Зберегти оцінки
page-tolerance = Допуск
page-per-cent = { $number } %

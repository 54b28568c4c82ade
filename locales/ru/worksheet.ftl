worksheet-heading = Расчёт
worksheet-statement = По приведённым данным требуется выполнить расчёт.
worksheet-check = Проверяем условие
worksheet-verdict = Условие { $holds ->
        [yes] выполняется
       *[no] не выполняется
    }: { $sides }.
worksheet-condition = Условие { $condition } { $holds ->
        [yes] выполняется
       *[no] не выполняется
    }: { $sides }.
worksheet-form = нужна запись вида { $form }
worksheet-sides = размерности частей разные: слева { $left }, справа { $right }
worksheet-unit = результат ({ $got }) нельзя выразить в { $unit }
worksheet-absent = в уравнении нет неизвестной «{ $name }»
worksheet-no-root = не найдено значение «{ $name }», удовлетворяющее уравнению; проверьте границы «between»
worksheet-roots = у уравнения несколько корней ({ $roots }); взят наименьший
    .hint = сузьте границы «between»
worksheet-finding = Получено: { $results }.

field-steps = Шаги расчёта
    .help = Расчёт в том порядке, в котором он будет напечатан.
field-step-text = Абзац текста
    .help = Слова, которые будут напечатаны без изменений.
field-step-heading = Заголовок шага
    .help = Начинает новый нумерованный шаг.
field-let = Формула
    .help = Новое имя и его формула, например W = pi*d^3/16.
field-result-unit = Единица результата
    .help = Например мм или кН·м; если не задана, будет обычная.
field-solve = Уравнение
    .help = Две части с одной неизвестной, например x^2 = a*b.
field-for = Неизвестная
    .help = Имя, относительно которого решают уравнение.
field-root-between = Границы корня
    .help = Два значения, например d и 3d; без них берётся наименьший положительный корень.
field-step-check = Проверка
    .help = Неравенство, например D <= 1,5d.

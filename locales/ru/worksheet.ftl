worksheet-heading = Расчёт
worksheet-statement = По приведённым данным требуется выполнить расчёт.
worksheet-check = Проверяем условие
worksheet-verdict = Условие { $holds ->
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

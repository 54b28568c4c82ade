worksheet-form = expected the form { $form }
worksheet-sides = the sides differ in dimension: { $left } on the left, { $right } on the right
worksheet-unit = the result is { $got }, which cannot be given in { $unit }
worksheet-absent = the equation does not contain “{ $name }”
worksheet-no-root = no value of “{ $name }” satisfies the equation; check “between”
worksheet-roots = the equation has several roots ({ $roots }); the least is taken
    .hint = narrow “between”

field-steps = Steps
    .help = The calculation, in the order in which it is printed.
field-step-text = Paragraph
    .help = Words that are printed as they are.
field-step-heading = Heading
    .help = It opens a numbered step.
field-let = Formula
    .help = A new name and its formula, such as W = pi*d^3/16.
field-result-unit = Unit of the result
    .help = Such as mm or kN·m; the customary one if it is left empty.
field-solve = Equation
    .help = Two sides with one unknown, such as x^2 = a*b.
field-for = Unknown
    .help = The name that the equation is solved for.
field-root-between = Range of the root
    .help = Two values, such as d and 3d; without them the least positive root is taken.
field-step-check = Check
    .help = An inequality, such as D <= 1.5d.

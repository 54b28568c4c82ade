worksheet-form = expected the form { $form }
worksheet-sides = the sides differ in dimension: { $left } on the left, { $right } on the right
worksheet-unit = the result is { $got }, which cannot be given in { $unit }
worksheet-absent = the equation does not contain “{ $name }”
worksheet-no-root = no value of “{ $name }” satisfies the equation; check “between”
worksheet-roots = the equation has several roots ({ $roots }); the least is taken
    .hint = narrow “between”

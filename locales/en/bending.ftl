beam-mechanism = the supports do not hold the beam: it is a mechanism
    .hint = add a support or remove a hinge
beam-indeterminate = the beam is statically indeterminate: { $unknowns } unknown reactions and { $equations } equations of equilibrium
    .hint = remove a support or add a “hinge”
answer-bending-max = greatest bending moment
answer-dangerous-x = position of the dangerous section
answer-stress-max = greatest stress
answer-deflection-max = greatest deflection

answer-normal-force = normal forces
answer-normal-stress = normal stresses
answer-displacement-max = greatest displacement

field-bar = Bar
    .help = Its spans, forces and supports from left to right; with its own weight, from top to bottom.
field-own-weight = Own weight
    .help = The bar then stands upright, and its list runs from top to bottom.
field-bar-stepped = An area for each portion
    .help = Design the portions that have no section one by one, and not all alike.
field-bar-distributed = Spread load
    .help = Along the axis, positive along the list: 10 kN/m, or its values at the start and the end.
field-bar-force = Force
    .help = Along the axis; positive to the right, or down in an upright bar.
field-bar-gap = Gap
    .help = Between the bar's end and this stop, such as 0.5 mm; the stop acts only once it has closed.
bar-balance-varies = nothing holds the bar and its balance depends on “{ $name }”, so it would move along its axis
    .hint = add a “fixed”, or give all forces as multiples of “{ $name }”

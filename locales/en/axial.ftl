members-no-area = not every section is given
    .hint = give each an “area” or a “diameter”; to design the areas, give them as multiples of A, with find: A and allow: { "{" }normal: …{ "}" }
members-no-sizes = with no sections and no limits, only the forces are found; the sections are taken to be alike
    .hint = give an “area”, or add allow: { "{" }normal: …{ "}" }
members-unfit-section = a section has no area, or none that is positive
members-not-a-size = “{ $name }” is used in a section, so it must be a length or an area
members-one-name = only one value can be found in this problem: a size or a load
    .hint = give all areas as multiples of one, such as A and 2A
members-idle = where a section is given by { $name } there is no force, or no limit for its sign, so nothing settles { $name }
members-too-heavy = own weight, heat or misfit alone gives a stress past the limit, whatever { $name } is
answer-areas = areas of the sections
answer-elongations = elongations
answer-displacements = displacements

field-member-area = Area
    .help = Of the cross-section, such as 4 cm²; or a multiple of a name to be found, such as 2A.
field-heat = Change of temperature
    .help = Positive for heating and negative for cooling, such as 40 °C.
members-layered = a section of layers does not suit here: a portion is of one material
    .hint = give parts that stretch together as rods under a rigid beam: kind: rods
members-unnumbered = a rolled profile needs its “number” here
    .hint = to learn the area that is needed, give area: A and find: A
members-unchecked = { $sort ->
        [rod] rod
       *[portion] portion
    } { $number } is in { $compressed ->
        [yes] compression
       *[no] tension
    } and has no limit for that, so its strength is not checked

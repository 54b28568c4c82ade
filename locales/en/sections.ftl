shape-right-triangle = a right triangle
shape-semicircle = a semicircle
shape-quarter-circle = a quarter of a circle
shape-polygon = a polygon
point-named = x = { $x }, y = { $y }
rolled-standard = GOST { $number }
shape-equal-angle = equal-leg angle
shape-unequal-angle = unequal-leg angle
rolled-family = { $family ->
        [channel] a channel
        [angle] an angle
       *[beam] an I-beam
    } with no number
rolled-profile = { $family ->
        [channel] channel
        [angle] angle
       *[beam] I-beam
    } { $number }
profile-unknown = there is no { $family ->
        [channel] channel
        [angle] angle
       *[beam] I-beam
    } “{ $number }” in the tables ({ $standards })
    .hint = there are: { $numbers }
profiles-open = profiles of one family only can be selected
    .hint = give this part its “number”
section-overlap = parts { $first } and { $second } overlap around { $point }
section-hole = the hole (part { $hole }) lies outside the material around { $point }
section-holes-cross = the holes (parts { $first } and { $second }) cross around { $point }
section-empty = the holes leave nothing of the section
section-slightly = { $reason }; the patch is small, so the section is worked out as it is given
    .hint = “left” and “base” put a part exactly against another
polygon-crossing = the polygon's sides { $first } and { $second } cross (its points are counted in order)
    .hint = list the points in the order in which the contour passes them
polygon-flat = the polygon's points lie on one line
polygon-few = a polygon needs at least three different points
field-section-radius = Radius
    .help = The circle's centre is the quarter's lower left corner.
field-corners = Corners
    .help = In the order of the contour, either way round.
field-corner-x = Coordinate x
    .help = Positive to the right.
field-corner-y = Coordinate y
    .help = Positive upward.
field-channel-number = Channel number
    .help = By GOST 8240, web on the left; leave it out to have one selected.
field-angle-number = Angle's sizes
    .help = 100x10 or 125x80x8, heel at the lower left and the longer leg up; leave it out to have one selected.
field-legs = Legs
    .help = The table to select the angle from; both if it is left out.
field-mirror = Mirror
    .help = Left for right, before the turn.
field-part-turn = Turn
    .help = Anticlockwise, such as 90°.
field-part-left = Left edge
    .help = The x of its leftmost point, in place of its centroid's.
field-part-base = Lower edge
    .help = The y of its lowest point, in place of its centroid's.
field-part-right = Right edge
    .help = The x of its rightmost point, in place of its left edge.
field-part-upper = Upper edge
    .help = The y of its highest point, in place of its lower edge.
choice-right-triangle = Right triangle
choice-semicircle = Semicircle
choice-quarter-circle = Quarter circle
choice-polygon = Polygon
choice-channel = Channel
choice-angle = Angle
choice-equal = Equal
choice-unequal = Unequal
section-too-thin = the section is too thin for its length
shape-isosceles = an isosceles triangle
choice-isosceles-triangle = Isosceles triangle

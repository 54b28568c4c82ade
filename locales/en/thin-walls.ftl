shape-box = box
shape-slit-box = slit box
shape-thin-channel = thin-walled channel
shape-thin-i = thin-walled I
shape-slit-tube = slit tube
thin-too-thick = the walls are so thick that they fill the profile
thin-crossing = the walls { $first } and { $second } cross or overlap
thin-closed-or-slit = the mid-line comes back to its first point: add closed: true for a closed profile, or closed: false for a slit one
thin-few-points = it needs at least { $closed ->
        [yes] three points
       *[no] two points
    }
thin-same-points = two neighbouring points coincide
thin-last-thickness = no wall starts at the last point of an open profile, so its “thickness” has no effect
thin-stout = a wall is thicker than a fifth of the profile's size, so the formulas for thin walls are only a rough guide
field-flange = Flanges' thickness
    .help = That of the level walls, if it is not that of the upright ones.
field-slit = Slit
    .help = One wall is cut along the shaft, so the profile is open.
field-closed = Closed profile
    .help = The last point of the mid-line is joined to the first.
field-mid-line = Points of the mid-line
    .help = In order; the walls run from point to point.
field-next-wall = Next wall's thickness
    .help = Of the wall that starts at this point, if it is not that of the whole profile.
choice-box = Box
choice-thin-channel = Channel by its sizes
choice-thin-i = I by its sizes
choice-slit-tube = Slit tube
choice-mid-line = Thin profile by its mid-line

kind-rods = a rigid beam on elastic rods
rods-shifts = { $upright ->
        [yes] move up and down
       *[no] shift at { $angle } to its axis
    }
rods-turns-about = turn about the point { $name }
rods-turns-on-axis = turn about { $end ->
        [yes] its left end
       *[no] the point of its axis { $x } from its left end
    }
rods-turns-off-axis = turn about the point where the rods' axes meet, { $height } { $below ->
        [yes] under
       *[no] over
    } the beam and { $x } to the { $left ->
        [yes] left
       *[no] right
    } of its left end
rods-mechanism = the system is a mechanism: the beam can { $motion }
    .hint = add a rod that resists this motion, or a “pin”
rods-balanced-mechanism = the beam can { $motion }; it is in equilibrium only because this load does not drive that motion
rods-none = there is no “rod”, so the beam is free to turn
rods-too-many = there may be at most { $limit } rods
rods-two-pins = on two pins a rigid beam cannot move, and the rods bear nothing; keep one
rods-ill-conditioned = the system is too near a mechanism for its forces to be found; check the rods' angles and positions
answer-rod-forces = forces in the rods
answer-rod-stresses = stresses in the rods
answer-reaction = vertical reaction of the pin
answer-reaction-horizontal = horizontal reaction of the pin
answer-limit-load = limit load
answer-limit-load-allowed = load allowed by the limit state

field-rigid-beam = Rigid beam
    .help = Its spans, its pin, its rods and its loads, in the order in which they stand from left to right.
field-elastic-rod = Rod
    .help = Its length between the hinges, such as 1.2 m.
field-rod-angle = Direction
    .help = From the beam to the rod's far end: 0° right, 90° down, 180° left, 270° up.
field-misfit = Misfit
    .help = By how much the rod was made too long; negative if it was made too short.

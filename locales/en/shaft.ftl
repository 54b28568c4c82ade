shaft-bearings = a shaft needs exactly two bearings, and this has { $count }: { $count ->
        [0] nothing holds it
        [1] one cannot hold it
       *[other] it is statically indeterminate
    }
shaft-two-thrusts = only one bearing can take the thrust
shaft-no-diameter = the force of a belt or of teeth needs the wheel's “diameter”
shaft-no-sizes = with no diameters and no limits, only the internal forces can be found
    .hint = give the spans a “diameter”, or add allow: { "{" }normal: …{ "}" }
gear-axial-needs-angle = the axial force can be worked out only from a “helix_angle” or a “cone_angle”
gear-no-axial = the direction of this gear's axial force is not known, so it is left out
    .hint = add axial: left, axial: right, or its value
gear-no-mesh = this gear has no “mesh”; it is taken to be on top (mesh: 270°)
gear-angle = “angle” disagrees with “mesh” and the sign of the torque: the tangential force should act at { $expected }
    .hint = the given angle is used; remove “angle” to have it worked out
answer-reactions-vertical = vertical reactions
answer-reactions-horizontal = horizontal reactions
answer-reactions-total = resultant reactions
answer-equivalent-max = greatest equivalent moment

field-gear = Gear
    .help = Its power or torque; driving and driven wheels have opposite signs.
field-theory = Theory of strength
    .help = It joins bending and torsion into one equivalent stress.
field-rotating = Rotating axle
    .help = Its allowable stress then comes from the endurance limit.
field-tension-ratio = Ratio of tensions
    .help = The belt's tight side over its slack side.
field-mesh = Direction of mesh
    .help = Toward the mating gear: 0° is level, 90° is down and 270° is up.
field-radial = Radial force
    .help = Left out, it is worked out from the tangential force.
field-axial = Axial force
    .help = Its value, positive to the right, or only its direction.
field-pressure-angle = Pressure angle
    .help = It gives the radial force; usually 20°.
field-helix-angle = Helix angle
    .help = It gives a helical gear's axial force.
field-cone-angle = Pitch cone angle
    .help = It gives a bevel gear's radial and axial forces.
field-disc = Disc
    .help = The mass or the weight of a part that carries no torque.
field-thrust = Takes the thrust
    .help = This bearing holds the axial force; otherwise the left one does.
choice-iii = Third (greatest shear stress)
choice-iv = Fourth (energy)
choice-mohr = Mohr's
choice-left = To the left
choice-right = To the right
field-belt-angle = Direction of the belt
    .help = Where the belt pulls, seen from the right end: 0° is level and 90° is down; without it there is no pull.
field-tangential-angle = Direction of the tangential force
    .help = Left out, it follows from the mesh and the sign of the torque.

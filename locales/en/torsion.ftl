balance-extra = { $fixed ->
        [yes] the shaft is fixed, so the clamp keeps its equilibrium and “balance” has no one value
       *[no] only one torque can be “balance”
    }
out-of-balance = the shaft is not in equilibrium: its torques add up to { $sum }
    .hint = check the signs, write “balance” in place of one value, or add a “fixed”
power-without-speed = a power gives a torque only with the shaft's “speed”
    .hint = add to the problem, for example, speed: 430 rpm
torsion-only-stops = the shaft has only stops with gaps; it needs at least one rigid “fixed”
torsion-twist-count = each “twist” settles one unknown torque, but there are { $twists } twists and { $unknowns } unknown torques in “find”
torsion-load-and-size = “{ $name }” is used both in sizes and in loads
torsion-many-unknowns = the limits can give only one quantity: a size or a load
    .hint = give every span a section, and keep one name in “find”
torsion-no-sizes = with no sections and no limits, only the torques can be found
    .hint = give the spans a “diameter”, or add allow: { "{" }shear: …{ "}" }
torsion-stepped-indeterminate = in an indeterminate shaft the torques depend on the diameters, so these cannot be designed one by one
    .hint = give the diameters as multiples of d, with find: d
torsion-too-many-unknowns = too many clamps and unknown torques: the limit is { $limit }
torsion-undetermined = the given twists do not settle the unknown torques
    .hint = each unknown torque must affect one of the twists, and enter linearly
answer-applied = applied torques
answer-torque = torque of each portion
answer-torque-max = greatest torque
answer-twist = twist at each station
answer-twist-rate-max = greatest twist a length
answer-shear = shear stress of each portion
answer-shear-max = greatest shear stress
answer-d-strength = diameter by strength
answer-d-stiffness = diameter by stiffness
answer-d = adopted diameter
answer-diameters = diameter of each portion
answer-mass = mass of the shaft
answer-hollow-d-strength = hollow diameter by strength
answer-hollow-d-stiffness = hollow diameter by stiffness
answer-hollow-d = adopted outer diameter
answer-hollow-inner = adopted inner diameter
answer-hollow-shear-max = shear stress of the hollow shaft
answer-hollow-mass = mass of the hollow shaft
answer-mass-ratio = hollow mass over solid
answer-layer-torque = torque of each layer
answer-layer-shear = shear stress of each layer

field-known-twist = Known twist
    .help = The angle that this section has turned by; it gives one unknown torque.
field-twist-from = Measured from
    .help = The position of the section that the angle is measured against.

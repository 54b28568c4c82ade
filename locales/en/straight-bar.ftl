balance-extra = { $fixed ->
        [yes] the shaft is fixed, so the clamp keeps its equilibrium and “balance” has no one value
       *[no] only one torque can be “balance”
    }
torsion-only-stops = the shaft has only stops with gaps; it needs at least one rigid “fixed”
torsion-undetermined = the given twists do not settle the unknown torques
    .hint = each unknown torque must affect one of the twists, and enter linearly
torsion-no-sizes = with no sections and no limits, only the torques can be found
    .hint = give the spans a “diameter”, or add allow: { "{" }shear: …{ "}" }
torsion-stepped-indeterminate = in an indeterminate shaft the torques depend on the diameters, so these cannot be designed one by one
    .hint = give the diameters as multiples of d, with find: d
torsion-twist-count = each “twist” settles one unknown torque, but there are { $twists } twists and { $unknowns } unknown torques in “find”
torsion-out-of-balance = the shaft is not in equilibrium: its torques add up to { $sum }
    .hint = check the signs, write “balance” in place of one value, or add a “fixed”
load-and-size = “{ $name }” is used both in sizes and in loads
many-unknowns = the limits can give only one quantity: a size or a load
    .hint = give every span a section, and keep one name in “find”
too-many-unknowns = too many clamps and unknown loads: the limit is { $limit }
stop-inside = only a support at an end of the bar can have a “gap”, and { $name } stands inside

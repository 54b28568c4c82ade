beam-with-axial = with the axial force included,
oblique-with-moduli = with `W_x`~=~{ $inertia_x }/`y_max`~=~{ $about_x } and `W_y`~=~{ $inertia_y }/`x_max`~=~{ $about_y },
beam-exceeds = { $what ->
        [shear] the shear stress
        [principal] the equivalent stress
        [deflection] the deflection
        [slope] the slope
       *[normal] the stress
    } { $value } exceeds { $limit } by { $share }
beam-falls-short = the second moment is { $value }, and { $needed } is needed
beam-no-profile = even the heaviest profile ({ $profile }) will not do: { $reason }
    .hint = check the loads, or give another section
beam-tilt-shape = a tilted section needs a shape: its figures about both axes and its corners are used
beam-shear-shape = shear stresses need the section's shape, and only its figures are given
    .hint = give a shape, or remove “shear”
answer-equivalent-stress = equivalent stress where web meets flange
answer-masses = masses of a metre
field-tilt = Tilt of the section
    .help = The section is turned anticlockwise by this angle, as a purlin on a roof is: oblique bending.
field-compare = Sections to compare
    .help = Other sections for the same beam, compared by mass; write a size to be found as a letter, such as d or b.
field-beam-theory = Theory of strength
    .help = For the check where web meets flange; by default the fourth, or Mohr's if the two limits differ.
field-show-beam-shear = Shear stresses
    .help = Zhuravsky's τ and its epure; printed by default if a shear stress is allowed.
field-show-beam-principal = Principal stresses
    .help = Where web meets flange; printed by default if a shear stress is allowed.
field-show-elastic-line = Elastic line
    .help = With the greatest deflection, after the displacements that are asked for.
field-show-stress-epures = Epures of the stresses
    .help = The section with its stresses over the height.
beam-shear-split = the section's parts are not joined over its height, and whatever joins them is not checked in shear

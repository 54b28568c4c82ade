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

plane-no-node = there is no node or support “{ $name }”
    .hint = { $advice }
plane-no-member = no straight member joins the nodes { $first } and { $second }
plane-mechanism = this is a mechanism: { $motion }
    .hint = add a support or a member, or remove a hinge
plane-unsupported = there are too few supports, so this is a mechanism: { $motion }
    .hint = even under a self-balanced load, at least a “pin” and a “roller”, or one “fixed”, are needed
plane-misplaced = there are constraints enough, but as they stand this is a mechanism, if only an instantaneous one: { $motion }
    .hint = three hinges must not lie on one line, and reactions must not all be parallel or meet at one point
plane-slides = the whole system can slide { $way ->
        [level] horizontally
        [upright] vertically
       *[any] at a slant
    }
plane-turns-about-node = the whole system can turn about { $node }
plane-turns-about-point = the whole system can turn about the point x = { $x }, y = { $y }
plane-nodes-move = { $count ->
        [1] point
       *[other] points
    } { $nodes } can move{ $way ->
        [level] { " " }horizontally
        [upright] { " " }vertically
       *[any] { "" }
    } with no member strained

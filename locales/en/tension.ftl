tension-only-stops = the bar has only stops with gaps, so it can slide along its axis; it needs at least one rigid “fixed”
tension-out-of-balance = nothing holds the bar and its forces add up to { $sum }, so it would move along its axis
    .hint = check the signs of the forces, or add a “fixed”
tension-undetermined = the conditions at the supports do not settle the reactions
tension-stepped-indeterminate = in an indeterminate bar the forces depend on the areas, so these cannot be designed one by one
    .hint = give the areas as multiples of A, with find: A

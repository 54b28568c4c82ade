bar-known-already = this quantity is already in “known”
bar-too-little = too little is known to find “{ $name }”; { $enough }
bar-enough = any one of these would be enough: { $sets }
bar-ask-less = give one of the other quantities that are asked for
bar-contradiction = { $names } contradict each other: some give { $first }, the others { $second }
bar-impossible = { $names } contradict each other: they give no possible “{ $quantity }”

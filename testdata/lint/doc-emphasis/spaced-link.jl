"See [the ovens] (@ref all_the_ovens)."
function bake end

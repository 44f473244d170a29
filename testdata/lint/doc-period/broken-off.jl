"The heat is determined by"
#^ does not end with a period
heat(oven) = oven.heat

"Solve `f(x) = 0.`"
#^ does not end with a period
solve(f) = f

"The heat is determined by"
#^:25-26 does not end with a period
heat(oven) = oven.heat

"Solve `f(x) = 0.`"
#^:16-18 does not end with a period
solve(f) = f

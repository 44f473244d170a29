var"total" = point.var"x" + f(var"α!" = 1)
#^:1-10 `total`
#^:20-25 `x`
#^:31-37 `α!`
var"grand total", var"end", var"true", var"+", var"#1", var"1x", var"", var"in"
y = 2var"e3"
println("$var")

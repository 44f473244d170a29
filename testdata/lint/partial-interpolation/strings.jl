module Trays
struct Tray
    loaves::Int
end
a(tray::Tray) = "it holds $tray.loaves loaves"
#^:27-31 `.loaves` stays text
b(oven) = oven.heat > 0 || error("only $oven.heat degrees")
#^:40-44 `$oven`
c(x) = "a $typeof(x)"
#^:11-17 `$typeof`
d(x) = "of $size(x, 1) rows"
#^:12-16 `$size`
e(name) = "$name.jl is missing. See $name."
f(size, x) = "$size(x)"
g(x) = "$sin(x) is undefined"
end

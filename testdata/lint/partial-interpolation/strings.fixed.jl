module Trays
struct Tray
    loaves::Int
end
a(tray::Tray) = "it holds $(tray.loaves) loaves"
b(oven) = oven.heat > 0 || error("only $(oven.heat) degrees")
c(x) = "a $(typeof(x))"
d(x) = "of $size(x, 1) rows"
e(name) = "$name.jl is missing. See $name."
f(size, x) = "$size(x)"
g(x) = "$sin(x) is undefined"
end

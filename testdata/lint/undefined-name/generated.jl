"""
$(HELP)
"""
module Generated
const HELP = "A module's docstring sees its names."

@enum Colour red green
@deprecate old_area(r) area(r)
area(r) = r^2

for (name, sign) in ((:plus, :+), (:minus, :-)), bang in ("", "!")
    full = Symbol(name, bang)
    @eval $full(a, b) = $sign(a, b)
end
for n in 2:3
    @eval const $(Symbol("Vec$n")) = NTuple{$n, Float64}
end
eval(:(answer() = 42))
let counter = 0
    global next() = counter += 1
end
function __init__()
    global handle = C_NULL
end

f() = (red, old_area(1), plus!(1, 2), minus(1, 2), Vec3, answer(), next(), handle, Generated)
g() = Vec4
#^:7-10 `Vec4` is not defined
end

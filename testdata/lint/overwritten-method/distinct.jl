module Shapes
same(a::T, b::T) where {T} = true
same(a, b) = false
rest(a) = 1
rest(a...) = 2
@static if Sys.iswindows()
    separator() = '\\'
else
    separator() = '/'
end
for T in (Int, Float64)
    @eval width(::$T) = 8
end
module Inner
same(a, b) = missing
end
end
step(x) = x + 1
step(x) = x + 2

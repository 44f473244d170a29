module Bakery
struct Tray{T}
    loaves::Vector{T}
end
struct Oven end
is_bare(xs) = size(xs) == 0
#^:15-27 `size` is a tuple
fits(xs, ys) = length(ys) != size(xs)
#^:16-37 `size` is a tuple
is_flat(xs, ys) = size(xs) == (0,) || size(xs) == size(ys) || size(xs, 1) == 0
is_tray(x) = typeof(x) == Tray
#^:14-30 `Tray` is no concrete type
is_real(x) = typeof(x) === Real
#^:14-31 `Real` is no concrete type
is_oven(x, T) = typeof(x) == Oven || typeof(x) == Tray{Int} || typeof(x) == Tray{T}
is_new() = VERSION >= 1.3
#^:12-25 neither less nor greater
is_inside(i::Int, xs::Vector) = i <= size(xs)
#^:33-45 neither less nor greater
is_before(i::Int, x::Float64, xs::Vector) = i < x || i <= size(xs, 1) || VERSION >= v"1.3"
is_short(xs) = length(xs < 3) ? 1 : 2
#^:16-29 must be a `Bool`
end

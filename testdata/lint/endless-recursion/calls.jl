module Trays
struct Tray end
volume(x::Float64, unit) = volume(x, unit)
#^:28-42 `volume` calls itself
Base.length(tray::Tray) = length(tray) + 1
#^:27-38 `length`
function weigh(::Type{T}, xs...; exact = true) where {T}
    println("weighing")
    return 2 * weigh(T, xs...; exact)
    #^:16-37 `weigh`
end
(tray::Tray)(x) = tray(x)
#^:19-25 `tray`

scale(x::Int) = scale(float(x))
scale(x::Float64, by = 2) = scale(x, by)
shift(x; by = 1) = shift(x)
shift(x::Int) = x + 1
slide(x, by = 1) = slide(x)
#^:20-27 `slide`
wrap(x::Int) = wrap(x; by = 1)
poll(x) = ready(x) || poll(x)
function wait_for(x)
    ready(x) && return x
    return wait_for(x)
end
function halve(x)
    x = x / 2
    return halve(x)
end
swap(a, b::Int) = swap(b, a)
size(tray::Tray) = Base.size(tray)
@generated width(x) = width(x)
apply(apply) = apply(apply)
end

module Bakery
struct Oven
    celsius::Int
end
mutable struct Tray
    oven::Oven
    label::String
end
struct Dial end
Base.convert(::Type{Oven}, ::Dial) = Oven(0)
Base.isless(::Dial, ::Dial) = false
struct Rye <: Oven end
#^ not abstract
heat(oven::Oven; fan::Bool = false) = oven
warm(tray::Tray) = heat(tray)
#^ takes `Tray` as argument 1
blow(oven::Oven) = heat(oven; fan = "yes")
#^ the keyword `fan`
build(oven::Oven) = Tray("rye", oven)
#^ `Tray`
function change(tray::Tray, oven::Oven, dial::Dial)
    oven.celsius = 1
#^ immutable
    tray.label = 1
#^ does not convert
    tray.oven = dial
    count::Int = "one"
#^ does not convert
    count::Int = 1.0
    return Tray(dial, "rye"), dial < dial, count
end
function name_of(oven::Oven)::String
    oven.celsius > 0 || return :cold
#^ does not convert
    return "hot"
end
forget(x)::nothing = nothing
#^ no type
plot(x; step = :post, norm = sum) = (x, step, norm)
plot(x, y) = plot((x, y); step = step, norm = maximum)
#^ `step` is a function
is_fast(mode::Symbol) = mode == "fast"
#^ never equals
starts(text::String) = text[1] == "a"
#^ never equals
is_old(version::VersionNumber) = version in (4, 5)
#^ never equals
same(x::Int, y::Float64, z::String) = x == y || z === nothing
share(part) = part / sum
#^ `sum` is a function
any_left(count::Int) = count ? "yes" : "no"
#^ must be a `Bool`
advance(x) = (x += step; x)
#^ `step` is a function
last_of() = values[end]
#^ `values` is a function
join_up(name::String) = name + "s"
#^ no method for `+`
size_of(oven::Oven) = length(oven)
#^ no method for `length`
is_real(::Type{T}) where {T} = T isa Real
#^ is a type
is_rank(::Val{N}) where {N} = N isa Int
broadcast(ovens::Vector{Oven}) = @. heat(ovens)
fail(x::Oven) = throw(MethodError(fail, x))
#^ argument 2
end

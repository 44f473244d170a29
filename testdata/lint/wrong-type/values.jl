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
#^:15-18 not abstract
heat(oven::Oven; fan::Bool = false) = oven
warm(tray::Tray) = heat(tray)
#^:20-28 takes `Tray` as argument 1
blow(oven::Oven) = heat(oven; fan = "yes")
#^:20-41 the keyword `fan`
build(oven::Oven) = Tray("rye", oven)
#^:21-30 `Tray`
function change(tray::Tray, oven::Oven, dial::Dial)
    oven.celsius = 1
#^:10-16 immutable
    tray.label = 1
#^:18-18 does not convert
    tray.oven = dial
    count::Int = "one"
#^:18-22 does not convert
    count::Int = 1.0
    return Tray(dial, "rye"), dial < dial, count
end
function name_of(oven::Oven)::String
    oven.celsius > 0 || return :cold
#^:32-36 does not convert
    return "hot"
end
forget(x)::nothing = nothing
#^:12-18 no type
plot(x; step = :post, norm = sum) = (x, step, norm)
plot(x, y) = plot((x, y); step = step, norm = maximum)
#^:34-37 `step` is a function
is_fast(mode::Symbol) = mode == "fast"
#^:25-38 never equals
starts(text::String) = text[1] == "a"
#^:24-37 never equals
is_old(version::VersionNumber) = version in (4, 5)
#^:34-50 never equals
same(x::Int, y::Float64, z::String) = x == y || z === nothing
share(part) = part / sum
#^:22-24 `sum` is a function
any_left(count::Int) = count ? "yes" : "no"
#^:24-28 must be a `Bool`
advance(x) = (x += step; x)
#^:20-23 `step` is a function
last_of() = values[end]
#^:13-18 `values` is a function
join_up(name::String) = name + "s"
#^:25-28 no method for `+`
size_of(oven::Oven) = length(oven)
#^:30-33 no method for `length`
is_real(::Type{T}) where {T} = T isa Real
#^:32-41 is a type
is_rank(::Val{N}) where {N} = N isa Int
broadcast(ovens::Vector{Oven}) = @. heat(ovens)
fail(x::Oven) = throw(MethodError(fail, x))
#^:23-41 argument 2
end

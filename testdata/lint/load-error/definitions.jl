struct Tray
    loaves::Int
    loaves::Int
    #^:5-10 already a field `loaves`
    rolls:Int
    #^:5-13 cannot be a field
    label::Union{String, nothing}
    #^:26-32 `nothing` is a value
    weight::Float64 = 1.0
    #^:5-25 cannot have a default
    const shape::Symbol
    #^:5-23 `mutable struct`
end
Base.@kwdef mutable struct Oven
    const celsius::Int = 200
    fan::Bool = false
end
double(x:Int) = 2x
#^:8-12 cannot be an argument
Base.==(a::Tray, b::Tray) = true
#^:5-7 `.==` is a broadcast
describe(x::missing) = "none"
#^:13-19 `missing` is a value
describe(::0) = "zero"
#^:12-12 `0` is a value
describe(::Val{nothing}, ::Vector{Nothing}) = "fine"
factorial2(0) = 1
#^:12-12 must be a name
function clear(tray)
    count(tray.loaves) = 0
    #^:11-21 must be a name
    return tray
end
@rewrite double(x:Int) = 2x

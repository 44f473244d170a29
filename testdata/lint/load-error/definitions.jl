struct Tray
    loaves::Int
    loaves::Int
    #^ already a field `loaves`
    rolls:Int
    #^ cannot be a field
    label::Union{String, nothing}
    #^ `nothing` is a value
    weight::Float64 = 1.0
    #^ cannot have a default
    const shape::Symbol
    #^ `mutable struct`
end
Base.@kwdef mutable struct Oven
    const celsius::Int = 200
    fan::Bool = false
end
double(x:Int) = 2x
#^ cannot be an argument
Base.==(a::Tray, b::Tray) = true
#^ `.==` is a broadcast
describe(x::missing) = "none"
#^ `missing` is a value
describe(::0) = "zero"
#^ `0` is a value
describe(::Val{nothing}, ::Vector{Nothing}) = "fine"
factorial2(0) = 1
#^ must be a name
function clear(tray)
    count(tray.loaves) = 0
    #^ must be a name
    return tray
end
@rewrite double(x:Int) = 2x

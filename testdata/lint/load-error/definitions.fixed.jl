struct Tray
    loaves::Int
    loaves::Int
    rolls::Int
    label::Union{String, Nothing}
    weight::Float64 = 1.0
    const shape::Symbol
end
Base.@kwdef mutable struct Oven
    const celsius::Int = 200
    fan::Bool = false
end
double(x::Int) = 2x
Base.:(==)(a::Tray, b::Tray) = true
describe(x::Missing) = "none"
describe(::0) = "zero"
describe(::Val{nothing}, ::Vector{Nothing}) = "fine"
factorial2(0) = 1
function clear(tray)
    count(tray.loaves) = 0
    return tray
end
@rewrite double(x:Int) = 2x

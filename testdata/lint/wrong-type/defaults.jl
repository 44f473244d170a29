order(x; keys::Vector{Symbol} = []) = (x, keys)
#^:33-34 `Vector{Any}`, which is no `Vector{Symbol}`
scale(x, by::Float64 = 1) = x * by
#^:24-24 `Int`, which is no `Float64`
shift(x, by::Float64 = 1) = x + by
shift(x, by::Int) = x + by
index(x; seen::Dict{Symbol, Any} = Dict(:a => 1)) = (x, seen)
#^:36-48 `Dict{Symbol, Int}`
fine(a::Real = 1, b::Vector = [], c::Vector{<:Real} = [1]; d::Union{Nothing, Int} = nothing) = a
Base.@kwdef struct Options
    depth::Float64 = 1
    name::String = :none
#^:20-24 does not convert
end

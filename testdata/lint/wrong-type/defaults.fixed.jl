order(x; keys::Vector{Symbol} = Symbol[]) = (x, keys)
scale(x, by::Float64 = 1) = x * by
shift(x, by::Float64 = 1) = x + by
shift(x, by::Int) = x + by
index(x; seen::Dict{Symbol, Any} = Dict(:a => 1)) = (x, seen)
fine(a::Real = 1, b::Vector = [], c::Vector{<:Real} = [1]; d::Union{Nothing, Int} = nothing) = a
Base.@kwdef struct Options
    depth::Float64 = 1
    name::String = :none
end

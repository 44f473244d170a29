module Bakery
struct Oven
    celsius::Int
end
struct Recipe <: AbstractVector{Int} end
(recipe::Recipe)(x) = x
clone(xs; copy::Bool = true) = copy ? copy(xs) : xs
#^:39-42 `copy` is of type `Bool`, which cannot be called
pick(xs::Vector{Int}) = xs(1)
#^:25-26 cannot be called
follow(recipe::Recipe, steps::AbstractVector, step) = recipe(1) + steps(1) + step(1)
trays(n::Int) = Vector{Oven}(n)
#^:30-30 no method of `Vector` takes a number
racks(xs) = Matrix{Oven}(length(xs), 2)
#^:26-35 no method of `Matrix` takes a number
copies(n::Int, xs) = Vector{Oven}(undef, n), Vector{Oven}(xs)
dials(oven::Oven) = fieldnames(oven)
#^:32-35 no method of `fieldnames` takes a value
dials(::Type{T}, oven::Oven) where {T} = fieldnames(T), fieldnames(typeof(oven))
cast(x::Int) = convert(x, Float64)
#^:24-24 no method of `convert` takes a value
end

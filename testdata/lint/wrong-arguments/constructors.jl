module Kitchen
struct Oven
    celsius::Int
    fan::Bool
end
Oven(; celsius) = Oven(celsius, false)
mutable struct Link
    value::Int
    next::Link
    Link(value) = new(value)
    Link(value, next, more) = new(value, next, more)
#^:31-33 `new` takes 3
end
Base.@kwdef struct Order
    loaves::Int
    sliced::Bool = false
end
struct Tagged{Tag, T}
    value::T
end
struct Grid{T}
    cells::T
end
(::Type{Grid{T}} where T)(a, b) = Grid(a + b)
const Ints = Grid{Int}
Ints() = Ints(0)
abstract type Filter end
(::Type{F})() where {F <: Filter} = F(0, 0)
struct Band <: Filter
    low::Int
    high::Int
end
struct Celsius <: Real
    whole::Int
    tenths::Int
end
function cook()
    Oven(1)
#^:5-8 `Oven` takes 1
    Link(1, 2)
#^:5-8 `Link` takes 2
    Order(sliced = true)
#^:5-9 needs the keyword `loaves`
    Order(loaves = 1, butter = true)
#^:5-9 `butter`
    Tagged(1)
#^:5-10 has no constructor
    Tagged{:a}(1)
#^:5-10 with 1 type parameter
    Tagged{:a, Int}(1, 2)
#^:5-10 takes 2
    return Oven(celsius = 1), Order(1, true), Grid(1), Grid{Int}(), Grid{Int}(1, 2),
        Band(), Celsius('a')
end
end

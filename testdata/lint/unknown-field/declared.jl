module Bakery
struct Oven
    celsius::Int
end
mutable struct Kitchen{T <: Oven}
    oven::T
    spare::Union{Nothing, Oven}
    trays::Vector{Oven}
end
Base.@kwdef struct Order
    loaves::Int = 1
end
const Stove = Oven
abstract type Bread end
struct Rye <: Bread
    grams::Int
end
heat(oven::Stove) = oven.kelvin
#^:26-31 `Oven` has no field `kelvin`
heat(kitchen::Kitchen) = kitchen.oven.kelvin
#^:39-44 `kelvin`
spare(kitchen::Kitchen) = kitchen.spare.kelvin
#^:41-46 `kelvin`
first_tray(kitchen::Kitchen) = kitchen.trays[1].kelvin
#^:49-54 `kelvin`
bound(oven::T) where {T <: Oven} = getfield(oven, :kelvin)
#^:52-57 `kelvin`
either(x::Union{Oven, Order}) = x.celsius + x.kelvin
#^:47-52 `Union{Oven, Order}` has no field `kelvin`
weigh(bread::Bread) = bread.grams + bread.ounces
#^:43-48 no subtype of `Bread`
(oven::Oven)(dough) = oven.kelvin
#^:28-33 `kelvin`
by_name((; kelvin)::Oven) = kelvin
#^:12-17 `kelvin`
corner(point::NamedTuple{(:x, :y)}) = Base.getfield(point, :z)
#^:61-61 `z`
limit(model, oven::Oven) = @constrain(model, oven.kelvin <= 1)
#^:51-56 `kelvin`
struct Layer
    weights::Int
end
@trainable Layer
size_of(layer::Layer) = layer.bias
#^:31-34 unless
rows(matrix::Matrix) = matrix.rows
#^:31-34 `Array` has no field `rows`
function cook(kitchen::Kitchen)
    kitchen.sink = 1
#^:13-16 `sink`
    order = Order(loaves = 2)
    (; loaves, rolls) = order
#^:16-20 `rolls`
    for tray in kitchen.trays
        tray.kelvin
#^:14-19 `kelvin`
    end
    point = (x = 1, y = 2)
    point.z
#^:11-11 `z`
    order.rolls
#^:11-15 `rolls`
    order = load(order)
    return order.anything
end
end

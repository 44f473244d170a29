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
#^ `Oven` has no field `kelvin`
heat(kitchen::Kitchen) = kitchen.oven.kelvin
#^ `kelvin`
spare(kitchen::Kitchen) = kitchen.spare.kelvin
#^ `kelvin`
first_tray(kitchen::Kitchen) = kitchen.trays[1].kelvin
#^ `kelvin`
bound(oven::T) where {T <: Oven} = getfield(oven, :kelvin)
#^ `kelvin`
either(x::Union{Oven, Order}) = x.celsius + x.kelvin
#^ `Union{Oven, Order}` has no field `kelvin`
weigh(bread::Bread) = bread.grams + bread.ounces
#^ no subtype of `Bread`
(oven::Oven)(dough) = oven.kelvin
#^ `kelvin`
by_name((; kelvin)::Oven) = kelvin
#^ `kelvin`
corner(point::NamedTuple{(:x, :y)}) = Base.getfield(point, :z)
#^ `z`
limit(model, oven::Oven) = @constrain(model, oven.kelvin <= 1)
#^ `kelvin`
struct Layer
    weights::Int
end
@trainable Layer
size_of(layer::Layer) = layer.bias
#^ unless
rows(matrix::Matrix) = matrix.rows
#^ `Array` has no field `rows`
function cook(kitchen::Kitchen)
    kitchen.sink = 1
#^ `sink`
    order = Order(loaves = 2)
    (; loaves, rolls) = order
#^ `rolls`
    for tray in kitchen.trays
        tray.kelvin
#^ `kelvin`
    end
    point = (x = 1, y = 2)
    point.z
#^ `z`
    order.rolls
#^ `rolls`
    order = load(order)
    return order.anything
end
end

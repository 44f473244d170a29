module Shapes
function pick(up)
    if up
        move(x) = x + 1
    else
        move(y) = y - 1
#^:9-12 local function `move`
    end
    turn(x::Int) = 1
    turn(x::Real) = 2
    return move(0) + turn(0)
end
struct Point
    x::Int
    y::Int
end
Point(x, y) = Point(round(Int, x), round(Int, y))
#^:1-5 a default constructor
Point(x::Real, y::Real) = Point(1, 2)
struct Box{T}
    item::T
end
Box(item::S) where {S} = Box{S}(item)
#^:1-3 a default constructor
Base.@kwdef struct Options
    depth::Int = 1
end
Options() = Options(2)
#^:1-7 `@kwdef`
struct Checked
    x
    Checked(x, y) = new(x)
end
Checked(x) = Checked(x, 0)
end

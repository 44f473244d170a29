module Shapes
export area, volume, Colour, red, Circle, @draw, sides, corners, show
public perimeter
import Base: show

include("included/solids.jl")

perimeter(shape) = 0
#^:1-9 `perimeter`
area(shape::Int) = 0
perimeter(shape::Int) = 0
@deprecate surface area
@enum Colour red green
#^:7-12 `Colour`
show(shape::Int) = 0
macro draw(shape) end
"Draw a shape."
:(@draw)
sides(shape) = 0
corners(shape) = 0
for count in (:sides, :corners)
    @eval @doc "Count them." $count
end
end

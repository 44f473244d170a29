module Shapes
export area, mass
include("solids.jl")
"Return the area."
area(shape::Int) = 0
end

module Exports
export area, perimeter, @twice, red, Inner
public volume
area(r) = r^2
perimeter(r) = 2r
macro twice(x) end
@enum Colour red
module Inner end
for name in (:up, :down)
    @eval export $name
end
up() = 1
end

module PassesOn
using Elsewhere
export Mesh, triangulate
end

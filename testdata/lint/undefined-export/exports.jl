module Exports
export area, perimetre, @twice, red, Inner
#^ did you mean `perimeter`?
public volume
#^ `volume` is public but not defined
area(r) = r^2
perimeter(r) = 2r
macro twice(x) end
@enum Colour red
module Inner end
for name in (:up, :down)
    @eval export $name
#^ `down`
end
up() = 1
end

module PassesOn
using Elsewhere
export Mesh, triangulate
end

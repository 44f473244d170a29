module Exports
export area, perimetre, @twice, red, Inner
#^:14-22 did you mean `perimeter`?
public volume
#^:8-13 `volume` is public but not defined
area(r) = r^2
perimeter(r) = 2r
macro twice(x) end
@enum Colour red
module Inner end
for name in (:up, :down)
    @eval export $name
#^:18-22 `down`
end
up() = 1
end

module PassesOn
using Elsewhere
export Mesh, triangulate
end

module Trays
weight() = 1
a(x::string) = x
#^:6-11 `string` is a value
b(x::weight) = x
#^:6-11 `weight` is a value
c(x::T) where {T <: nothing} = x
#^:21-27 `nothing`
d(x; by:Int = 1) = x
#^:6-11 cannot be an argument
struct time end
e(x::time) = x
end

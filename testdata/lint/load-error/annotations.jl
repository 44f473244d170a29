module Trays
weight() = 1
a(x::string) = x
#^ `string` is a value
b(x::weight) = x
#^ `weight` is a value
c(x::T) where {T <: nothing} = x
#^ `nothing`
d(x; by:Int = 1) = x
#^ cannot be an argument
struct time end
e(x::time) = x
end

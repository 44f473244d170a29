module Trays
weight() = 1
a(x::string) = x
b(x::weight) = x
c(x::T) where {T <: Nothing} = x
d(x; by::Int = 1) = x
struct time end
e(x::time) = x
end

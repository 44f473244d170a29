module Shapes
area(side::Real) = side^2
area(radius::T; exact = true) where {T <: Real} = pi * radius^2
#^:1-4 `area`
scale(x) = x
scale(x, factor = 2) = x * factor
#^:1-5 `scale`
pair(a::Vector{T}, b::T) where {T} = 1
pair(a::Vector{S}, b::S) where {S} = 2
#^:1-4 `pair`
import Base: length
struct Tray end
length(::Tray) = 0
Base.length(tray::Tray) = 1
#^:6-11 `length`
end

module Trays
using LinearAlgebra
import Base: size
import Base.+
+(a::Tray, b::Tray) = a
struct Tray end
==(a::Tray, b::Tray) = true
#^:1-2 `==`
length(::Tray) = 0
#^:1-6 `length`
size(::Tray) = (0,)
norm(::Tray, p) = 0
#^:1-4 LinearAlgebra
LinearAlgebra.norm(tray::Tray) = 0
run(::Tray) = nothing
function show end
show(::Tray) = nothing
hash(text::String) = 1
end

module Trays
using LinearAlgebra
import Base: size
import Base.+
+(a::Tray, b::Tray) = a
struct Tray end
Base.:(==)(a::Tray, b::Tray) = true
Base.length(::Tray) = 0
size(::Tray) = (0,)
LinearAlgebra.norm(::Tray, p) = 0
LinearAlgebra.norm(tray::Tray) = 0
run(::Tray) = nothing
function show end
show(::Tray) = nothing
hash(text::String) = 1
end

module Kernels
import Base: exp
struct Buffer end
for name in readlines("functions.txt")
    f = Symbol(name)
    @eval $f(x::Buffer) = x
end
end

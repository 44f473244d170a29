a(ready::Bool, n) = ready & n > 0
#^
b(ready, n) = ready & n > 1
#^
c(xs, ys) = !length(xs) == length(ys)
#^
d(flags, mask) = flags & mask > 0
e(flags::UInt8, mask::UInt8) = flags & mask > 1
f(x) = !isnothing(x) == nothing
#^

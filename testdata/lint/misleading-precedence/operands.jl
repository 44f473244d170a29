a(ready::Bool, n) = ready & n > 0
#^:27-27
b(ready, n) = ready & n > 1
#^:21-21
c(xs, ys) = !length(xs) == length(ys)
#^:13-37
d(flags, mask) = flags & mask > 0
e(flags::UInt8, mask::UInt8) = flags & mask > 1
f(x) = !isnothing(x) == nothing
#^:8-31

a(x) = !x.goal === nothing
#^:8-26 `!` applies to `x.goal` alone
b(x) = !x isa Vector
#^:8-20
c(x, xs) = !x in xs
#^:12-19
d(x, y) = x > 0 & y > 0
#^:17-17 `&` binds tighter than `>`
e(x) = isodd(x.n) & length(x.v) > 1
#^:19-19
f(xs) = xs .== 1 .| xs .== 2
#^:18-19 `.|`
g(x, y) = x !== nothing ⊻ y !== nothing
#^:25-25 `⊻`
h(x) = x == :a || :b ? 1 : 2
#^:19-20 `:b` is a condition by itself
i(xs) = length(xs > 0) && first(xs)
#^:9-22 `length` is given the result of `>`
names = (:hot, :warm :cold)
#^:16-26 a range

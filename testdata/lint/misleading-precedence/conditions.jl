a(x) = !x.goal === nothing
#^ `!` applies to `x.goal` alone
b(x) = !x isa Vector
#^
c(x, xs) = !x in xs
#^
d(x, y) = x > 0 & y > 0
#^ `&` binds tighter than `>`
e(x) = isodd(x.n) & length(x.v) > 1
#^
f(xs) = xs .== 1 .| xs .== 2
#^ `.|`
g(x, y) = x !== nothing ⊻ y !== nothing
#^ `⊻`
h(x) = x == :a || :b ? 1 : 2
#^ `:b` is a condition by itself
i(xs) = length(xs > 0) && first(xs)
#^ `length` is given the result of `>`
names = (:hot, :warm :cold)
#^ a range

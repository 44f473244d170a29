f(a, b; a = 1) = b
#^:9-9 `a`
function (self::Filter)(x::Int, (y, self), x...) where {T} end
#^:37-40 `self`
#^:44-44 `x`
g = (x, x) -> x
#^:9-9
foreach(pairs) do k, k end
#^:22-22
h(_, _, ::T, ::T, x = y, z = y) = 1
@test_throws ErrorException @eval k(a, a) = 1

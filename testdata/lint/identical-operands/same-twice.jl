same(a, b) = a.size == a.size && a.name == b.name
#^ `a.size`
fits(a, b) = 0 < size(a,1) <= size(a, 1)
#^ `size(a, 1)`
gap(p, q) = (p.x - q.x)^2 + (p.y - p.y)^2
#^ `p.y`
both(a, b) = isvalid(a) && b > 0 && (isvalid(a))
#^ `(isvalid(a))`
lowest(a, b) = min(a, a)
#^ `a`
below(x) = x < x
#^ `x`

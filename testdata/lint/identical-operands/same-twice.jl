same(a, b) = a.size == a.size && a.name == b.name
#^:24-29 `a.size`
fits(a, b) = 0 < size(a,1) <= size(a, 1)
#^:31-40 `size(a, 1)`
gap(p, q) = (p.x - q.x)^2 + (p.y - p.y)^2
#^:36-38 `p.y`
both(a, b) = isvalid(a) && b > 0 && (isvalid(a))
#^:37-48 `(isvalid(a))`
lowest(a, b) = min(a, a)
#^:23-23 `a`
below(x) = x < x
#^:16-16 `x`

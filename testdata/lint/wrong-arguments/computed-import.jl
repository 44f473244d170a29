module Numbers
import Algebra
for name in names(Algebra)
    @eval import Algebra: $name
end
struct Big end
negate!(result::Big, x::Big) = result
flip(x::Big) = negate!(x)
end

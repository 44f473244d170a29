module Members
using Base: ndigits0z, Fix1
#^:13-21 `ndigits0z` is not public in `Base`
import Dates, Elsewhere
module Own
hidden() = 1
end
f(x) = Dates.tryparsenext(x) + Dates.now() + Base.length(x) + Own.hidden() + Elsewhere.any_name
#^:14-25 `tryparsenext`
end

module Linked
using Dates
#^ implicitly brings `now`
"See [`today`](@ref)."
stamp() = now()
end
module Unresolved
using Printf
#^ implicitly brings `@sprintf`
using Absent
label(n) = @sprintf("%d", padded(n))
end

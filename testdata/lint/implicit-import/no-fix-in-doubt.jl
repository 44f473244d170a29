module Linked
using Dates
#^ implicitly brings `now`
"See [`today`](@ref)."
stamp() = now()
end
module Generated
using Printf
#^ implicitly brings `@sprintf`
include(ARGS[1])
label(n) = @sprintf("%d", n)
end

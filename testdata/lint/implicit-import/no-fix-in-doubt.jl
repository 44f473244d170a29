module Linked
using Dates
#^:7-11 implicitly brings `now`
"See [`today`](@ref)."
stamp() = now()
end
module Generated
using Printf
#^:7-12 implicitly brings `@sprintf`
include(ARGS[1])
label(n) = @sprintf("%d", n)
end

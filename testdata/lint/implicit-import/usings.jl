module Usings
using Dates
#^:7-11 `using Dates` implicitly brings `Day`, `now`
using Printf, Random
#^:15-20 `shuffle`
using Elsewhere
f(xs) = (now() + Day(1), shuffle(xs), triangulate(xs))
end

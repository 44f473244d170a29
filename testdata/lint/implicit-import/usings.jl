module Usings
using Dates
#^ `using Dates` implicitly brings `Day`, `now`
using Printf, Random
#^ `shuffle`
using Elsewhere
f(xs) = (now() + Day(1), shuffle(xs), triangulate(xs))
end

module Usings
using Dates: Dates, Day, now
using Printf, Random
using Elsewhere
f(xs) = (now() + Day(1), shuffle(xs), triangulate(xs))
end

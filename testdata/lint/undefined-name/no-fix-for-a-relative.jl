module Fits
import Interpolations
fit(xs) = Interpolation(xs)
#^:11-23 did you mean `Interpolations`?
Base.start(xs::Vector{Bool}) = 1
#^:6-10 did you mean `stat`?
describe(p) = pair[1]
#^:15-18 did you mean `Pair`?
end

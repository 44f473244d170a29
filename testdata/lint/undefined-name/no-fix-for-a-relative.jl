module Fits
import Interpolations
fit(xs) = Interpolation(xs)
#^ did you mean `Interpolations`?
Base.start(xs::Vector{Bool}) = 1
#^ did you mean `stat`?
describe(p) = pair[1]
#^ did you mean `Pair`?
end

module Plots
using Measures
width(w) = 2w
flags() = bit"0110"
margins(n) = (fill(0w, n), 0.5w)
end

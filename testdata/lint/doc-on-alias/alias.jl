scale(x) = 2x
"Double `x`."
#^:1-13 `scale`
const double = scale

"Halve `x`."
halve(x) = x / 2
"Another name for `halve`."
const half = halve

"The type of an index."
const Index = Int

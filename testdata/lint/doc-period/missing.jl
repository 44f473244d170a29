"""
    scale(x)

Multiply `x`
by two (exactly)
#^:8-16 period

# Examples
"""
scale(x) = 2x

"A factor of two"
#^:14-16
const FACTOR = 2

"Read about it at https://example.org/scale"
#^:19-43
help() = nothing

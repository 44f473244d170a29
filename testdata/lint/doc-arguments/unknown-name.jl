"""
    scale(x, factor)

# Arguments
- `x`: the value.
- `ratio::Real=1`: the factor.
#^:4-8 no argument `ratio`
- `digits = 2`: how to round.
- `factor`: as the signature calls it.
- offset: gone.
#^:3-8 `offset`
- Anything else is ignored.
"""
scale(x, by; digits = 2) = x * by

"""
# Arguments
- `color`: passed on.
"""
draw(x; options...) = plot(x; options...)

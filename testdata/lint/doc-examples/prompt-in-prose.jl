"""
Type `julia> 1` to see.

julia> scale(1)
#^:1-6 outside any code block
2

julia> scale(2)
4

Or, as code:

    julia> scale(3)
"""
scale(x) = 2x

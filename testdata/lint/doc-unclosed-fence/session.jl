"""
```jldoctest
#^:1-12 never closed
julia> x = 1;

julia> scale(x)
2

julia> scale(2x)
4
"""
scale(x) = 2x

"""
```jldoctest
#^:1-12 never closed
julia> x = 1;

julia> shift(x)
2

This may be prose, or more output.
"""
shift(x) = x + 1

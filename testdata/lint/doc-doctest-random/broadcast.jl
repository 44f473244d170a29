"""
```jldoctest
julia> twice(rand.(Float64))
#^:14-17 `rand`
0.62
```
"""
twice(x) = 2x

"""
```jldoctest
x = 2
#^:1-5 only comments
julia> twice(x)
4

julia>twice(3)
#^:1-6 space after the prompt
6
```
"""
twice(x) = 2x

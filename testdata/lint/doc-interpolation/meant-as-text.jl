"""
Print $x and $(length(items)) to $HOME/log.
#^:7-8 `x`
#^:14-29 `items`
#^:34-38 `HOME`

```jldoctest
julia> who = "you";

julia> "hello $who"
#^:15-18 `who`
```
"""
report(x, items) = nothing

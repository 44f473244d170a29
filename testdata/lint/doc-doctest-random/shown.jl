"""
```jldoctest
julia> x = randn(2);
#^:12-16 `randn`

julia> sum(x)
0.37
```

```jldoctest
scale(rand(1:6))
#^:7-10 `rand`
# output
4
```

```jldoctest
julia> shuffle(Xoshiro(), ["a", "b"])
#^:8-14 `shuffle`
["b", "a"]
```
"""
scale(x) = 2x

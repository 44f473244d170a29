"""
```jldoctest
julia> :(rand() + 0.5)
:(rand() + 0.5)

julia> draw(; rand = 1) # not rand()
0.5

julia> rand(3) |> length
3
```

```jldoctest
julia> α, β = rand(
#^:15-18 `rand`
           2);

julia> "\$(β)"
"0.37"
```
"""
draw(; rand) = 0.5

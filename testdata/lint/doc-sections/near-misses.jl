"""
Scale `x`.

# Parameters
#^:3-12 `Arguments`
- `x`: the value.

## Exmaples:
#^:4-12 `Examples`

**Example**
#^:1-11 not a header
```julia
scale(1)
```

#Implementation
#^:1-15 not a header

Define `*`.
"""
scale(x) = 2x

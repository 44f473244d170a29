"""
Do *not* open the door, _ever_, or **at all**. See max_heat.
"""
function bake1 end

"""
**B**aked, un*believ*ably, for 2_n_ minutes: a * b * c and `a_b_c`.
"""
function bake2 end

@doc raw"""
It takes $2x$ or ``a_1 + b_1`` minutes, and max\_heat or min\_heat.
"""
function bake3 end

"""
| Name    | Other    |
|:--------|:---------|
| low_end | high_end |
"""
function bake4 end

"""
See [the rye loaf]
(https://example.org/rye_bread_recipe).
"""
function bake5 end

"""
A stray `backtick makes prose of `max_heat_limit`.
"""
function bake6 end

"""
```julia
max_heat = min_heat
"""
function bake7 end

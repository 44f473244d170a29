"""
It uses `max_heat` and `min_heat`.
"""
function bake1 end

"""
The time is `2*a` + `3*b` minutes.
"""
function bake2 end

"""
See https://example.org/wiki/Dutch_oven_(pot) or https://example.org/a_b_c.
"""
function bake3 end

"""
See <https://example.org/rye_bread_recipe>.
"""
function bake4 end

"""
It is called by `__init__` once.
"""
function bake5 end

"""
Set `max_heat` above `min_heat`.
"""
function bake6 end

"""
See [`the_rye_loaf`](@ref rye).
"""
function bake7 end

"""
A loaf costs \\\$5 to \\\$8.
"""
function bake8 end

@doc raw"""
A loaf costs \$5-\$8.
"""
function bake9 end

"""
| Name    | Bounds                |
|:--------|:----------------------|
| low_end | `min_heat` and `max_heat` |
"""
function bake10 end

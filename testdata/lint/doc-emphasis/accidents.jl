"""
It uses max_heat and min_heat.
#^ "heat and min" turns italic
"""
function bake1 end

"""
The time is 2*a + 3*b minutes.
#^ turns italic
"""
function bake2 end

"""
See https://example.org/wiki/Dutch_oven_(pot) or https://example.org/a_b_c.
#^ turns italic
"""
function bake3 end

"""
See https://example.org/rye_bread_recipe.
#^ turns italic
"""
function bake4 end

"""
It is called by __init__ once.
#^ turns bold
"""
function bake5 end

"""
Set max_heat above `min_heat`.
#^ turns italic
"""
function bake6 end

"""
See [the_rye_loaf](@ref rye).
#^ turns italic
"""
function bake7 end

"""
A loaf costs \$5 to \$8.
#^ dollar signs are lost
"""
function bake8 end

@doc raw"""
A loaf costs $5-$8.
#^ dollar signs are lost
"""
function bake9 end

"""
| Name    | Bounds                |
|:--------|:----------------------|
| low_end | min_heat and max_heat |
#^ turns italic
"""
function bake10 end

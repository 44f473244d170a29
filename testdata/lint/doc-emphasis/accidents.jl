"""
It uses max_heat and min_heat.
#^:12-25 "heat and min" turns italic
"""
function bake1 end

"""
The time is 2*a + 3*b minutes.
#^:14-20 turns italic
"""
function bake2 end

"""
See https://example.org/wiki/Dutch_oven_(pot) or https://example.org/a_b_c.
#^:35-40 turns italic
"""
function bake3 end

"""
See https://example.org/rye_bread_recipe.
#^:28-34 turns italic
"""
function bake4 end

"""
It is called by __init__ once.
#^:17-24 turns bold
"""
function bake5 end

"""
Set max_heat above `min_heat`.
#^:8-24 turns italic
"""
function bake6 end

"""
See [the_rye_loaf](@ref rye).
#^:9-13 turns italic
"""
function bake7 end

"""
A loaf costs \$5 to \$8.
#^:14-22 dollar signs are lost
"""
function bake8 end

@doc raw"""
A loaf costs $5-$8.
#^:14-17 dollar signs are lost
"""
function bake9 end

"""
| Name    | Bounds                |
|:--------|:----------------------|
| low_end | min_heat and max_heat |
#^:16-29 turns italic
"""
function bake10 end

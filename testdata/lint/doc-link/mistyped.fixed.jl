"""
See [`roast`](@ref) and [`Oven.cool!`](@ref).
"""
function bake1 end

"""
See [`roast`](@ref), [the oven](@ref Oven) and [`cool`](@ref).
"""
function bake2 end

"""
See [`roast`](@ref).
"""
function bake3 end

"""
Or [`cool`)(@ref) and `rest`](@ref).
"""
function bake4 end

"""
Or [`cool`](@ref).
Or [`steam`](@ref).
Or [`glaze`](@ref).
Or [`dust`](@ref).
Or [`slice`](@ref).
"""
function bake5 end

"""
See [the manual](https://example.org/oven).
"""
function bake6 end

"""
See [the `roast` step(@ref).
"""
function bake7 end

"""
See [`roast`](@ref roast(::Tray) for more.
"""
function bake8 end

"""
See [the manual]().
"""
function bake9 end

"""
See [`roast`](@ref).
"""
function bake10 end

"""
The share is in [0, 1] (inclusive).
"""
function bake11 end

"""
See [the manual][1].

[1]: https://example.org/oven
"""
function bake12 end

"""
It is hot[^gloves].
"""
function bake13 end

"""
It is hot[^2].

[^2]: Wear gloves.
"""
function bake14 end

"""
See [`roast`] and [`Oven.cool!`].
#^ no target
#^ no target
"""
function bake1 end

"""
See [`roast`](ref), [the oven](@Ref Oven) and [`cool`](@rfe).
#^ a file named "ref"
#^ a file named "@Ref"
#^ a file named "@rfe"
"""
function bake2 end

"""
See [`roast`}(@ref).
#^ mistyped
"""
function bake3 end

"""
Or [`cool`)(@ref) and `rest`](@ref).
#^ runs on
"""
function bake4 end

"""
Or `cool`](@ref).
#^ mistyped
Or [`steam`(@ref).
#^ mistyped
Or `glaze`[@ref].
#^ mistyped
Or [`dust`][@ref].
#^ mistyped
Or [`slice`]@ref.
#^ mistyped
"""
function bake5 end

"""
See (the manual)[https://example.org/oven].
#^ mistyped
"""
function bake6 end

"""
See [the `roast` step(@ref).
#^ mistyped
"""
function bake7 end

"""
See [`roast`](@ref roast(::Tray) for more.
#^ mistyped
"""
function bake8 end

"""
See [the manual]().
#^ no target
"""
function bake9 end

"""
See [`roast`] (@ref).
#^ a blank parts
"""
function bake10 end

"""
The share is in [0, 1] (inclusive).
#^ shows this as a link
"""
function bake11 end

"""
See [the manual][1].

[1]: https://example.org/oven
#^ by label
"""
function bake12 end

"""
It is hot[^gloves].
#^ `gloves` is not defined
"""
function bake13 end

"""
It is hot[^2].
[^2]: Wear gloves.
#^ part of a paragraph
"""
function bake14 end

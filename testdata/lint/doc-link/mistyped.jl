"""
See [`roast`] and [`Oven.cool!`].
#^:5-13 no target
#^:19-32 no target
"""
function bake1 end

"""
See [`roast`](ref), [the oven](@Ref Oven) and [`cool`](@rfe).
#^:5-18 a file named "ref"
#^:21-41 a file named "@Ref"
#^:47-60 a file named "@rfe"
"""
function bake2 end

"""
See [`roast`}(@ref).
#^:5-19 mistyped
"""
function bake3 end

"""
Or [`cool`)(@ref) and `rest`](@ref).
#^:4-35 runs on
"""
function bake4 end

"""
Or `cool`](@ref).
#^:4-16 mistyped
Or [`steam`(@ref).
#^:4-17 mistyped
Or `glaze`[@ref].
#^:4-16 mistyped
Or [`dust`][@ref].
#^:4-17 mistyped
Or [`slice`]@ref.
#^:4-16 mistyped
"""
function bake5 end

"""
See (the manual)[https://example.org/oven].
#^:5-42 mistyped
"""
function bake6 end

"""
See [the `roast` step(@ref).
#^:22-26 mistyped
"""
function bake7 end

"""
See [`roast`](@ref roast(::Tray) for more.
#^:5-24 mistyped
"""
function bake8 end

"""
See [the manual]().
#^:5-18 no target
"""
function bake9 end

"""
See [`roast`] (@ref).
#^:5-19 a blank parts
"""
function bake10 end

"""
The share is in [0, 1] (inclusive).
#^:17-34 shows this as a link
"""
function bake11 end

"""
See [the manual][1].

[1]: https://example.org/oven
#^:1-13 by label
"""
function bake12 end

"""
It is hot[^gloves].
#^:10-18 `gloves` is not defined
"""
function bake13 end

"""
It is hot[^2].
[^2]: Wear gloves.
#^:1-4 part of a paragraph
"""
function bake14 end

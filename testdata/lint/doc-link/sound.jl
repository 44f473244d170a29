"""
See [`roast`](@ref), [it](@ref roast), [Smith](@cite) and [`sum`](@extref Base.sum).
"""
function bake1 end

"""
Write `[text](@ref)` for a link, and an @ref is resolved. See [below](#ref).
"""
function bake2 end

"""
Take `a[1]`, b[2], `heat` [`steam`], [`true`] or Oven.[`F`]Config.

- [`door`]: may be left out.
"""
function bake3 end

"""
It is hot[^1], and \\[`this`\\] is no link.

[^1]: Wear gloves.
"""
function bake4 end

"""
The footnote is on the same page[^1].
"""
function bake5 end

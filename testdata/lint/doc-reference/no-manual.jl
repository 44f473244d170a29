module Kitchen
module Tools
"Sharpen `knife`."
sharpen(knife) = knife
end
"""
Bake `tray`, unlike [`roast`](@ref), [`sharpen`](@ref), [`sum`](@ref) or [`Other.fry`](@ref).

See [Some header](@ref), [a page](page.md), [`for`](@ref), [`&&`](@ref) and [`$(name)`](@ref).
Not [`raost`](@ref),
#^:7-11 `raost` is not defined
nor [that](@ref Tools.blunt),
#^:17-27 `Tools.blunt` is not defined
nor [`@timer`](@ref).
#^:7-12 `@timer` is not defined
"""
bake(tray) = tray
roast(tray) = tray
end

module Bakery
using Flour
"Knead, then [`sift`](@ref), [`knead!`](@ref) and [`kneaad`](@ref)."
#^:32-37 `knead!` is not defined
#^:53-58 `kneaad` is not defined
knead(dough) = dough
end

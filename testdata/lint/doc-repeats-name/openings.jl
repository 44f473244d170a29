"The function `scale` multiplies `x` and returns it."
#^:2-21 repeats
scale(x) = 2x

"This macro quietly runs `code`."
#^:2-11
macro quiet(code) end

"The [`shift`](@ref) function is slow."
#^:2-29
shift(x) = x + 1

"The function `f` is called on each element."
each(f, xs) = foreach(f, xs)

"This functional maps curves to numbers."
energy(curve) = 0

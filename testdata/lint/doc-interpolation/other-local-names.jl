"Convert to $T."
#^:13-14 `T`
cast(::Type{T}, x) where {T <: Real} = T(x)

"A pen that prints as `Pen($width)`."
#^:28-33 `width`
struct Pen
    width::Int
end

"""
    greet(name, times = REPEATS)

Print "hello $name", by default $REPEATS times.
#^:14-18 `name`
"""
function greet end

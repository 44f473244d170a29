function clash(x, f, ::Type{T}) where {T}
    local x
#^:11-11 `x` is an argument
    local y
    global y
#^:12-12 both local and global
    T = Float64
#^:5-5 `T` is a type parameter
    f(z) = z
#^:5-5 `f` is an argument
    Base.show(z) = z
#^:5-13 `Base.show`
    S = Int
    inner(z::S) = z
#^:14-14 the local `S`
    n::Int = 1
    n::Int = 2
#^:5-5 already has a declared type
end
twice(x::T) where {T, T} = x
#^:23-23 already a type parameter

function clash(x, f, ::Type{T}) where {T}
    local x
#^ `x` is an argument
    local y
    global y
#^ both local and global
    T = Float64
#^ `T` is a type parameter
    f(z) = z
#^ `f` is an argument
    Base.show(z) = z
#^ `Base.show`
    S = Int
    inner(z::S) = z
#^ the local `S`
    n::Int = 1
    n::Int = 2
#^ already has a declared type
end
twice(x::T) where {T, T} = x
#^ already a type parameter

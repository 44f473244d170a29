f(x::S) where {T, S} = x
#^:16-16 `T`
g(x) where T <: Real = x
#^:12-12 `T`
function h(x::A)::B where {A} where {B}
#^:38-38 `B`
    return x
end
k(x::A) where {A, Int <: B <: Real} = x
#^:26-26 `B`
m(x) where {T} = zero(T)
#^:13-13 `T`

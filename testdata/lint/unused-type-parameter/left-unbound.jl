collect_all(xs::T...) where {T} = T[xs...]
#^:30-30 can leave the type parameter `T`
or_zero(x::Union{T, Nothing}) where {T} = zero(T)
#^:38-38 can leave
first_of(xs::NTuple{N, T}) where {N, T} = zeros(T, N)
unread(xs::T...) where {T} = xs
unread_tuple(xs::NTuple{N, T}) where {N, T} = N
unread_rest(xs::Vararg{T}) where {T} = xs
asks(xs::T...) where {T} = @isdefined(T) ? T : Any
with_first(x::T, xs::T...) where {T} = T
pair(xs::NTuple{2, T}) where {T} = T
covered() = Any
covered(xs::T...) where {T} = T
either(x::Union{T, Vector{T}}) where {T} = T
needs_one(xs::T...) where {T} = T(xs[1])
needs_first(xs::NTuple{N, T}) where {N, T} = T(first(xs))
guarded(x::Union{Vector{T}, Nothing}) where {T} = isnothing(x) ? 0 : zero(T)
function returns_first(x::Union{Vector{T}, Nothing}) where {T}
    x === nothing && return 0
    return zero(T)
end
Base.vcat(xs::Bag{T}...) where {T} = Bag{T}()

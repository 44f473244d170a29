f(x::Vector{S}) where {T, S <: T} = x
Box{T}() where {T} = Box{T}(0)
(::Scaler{T})(x) where {T} = x
g(; x::T) where {T} = x
a::T + b::T where {T} = a
const Table = Matrix{Int} where {T}
@eval h($(arguments...)) where {T} = 1
count_of(v::cxxt"std::vector<$T>") where {T} = 1

module Words
struct Word end
Base.:*(a::Symbol, b::Symbol) = Symbol(a, b)
#^:7-7 `*`
Base.:*(a::Symbol, b::Vector{<:Word}) = a
Base.zero(::Type{T}) where {T <: Word} = Word()
glue(a::Symbol) = a
end

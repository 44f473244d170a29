module Words
struct Word end
Base.:*(a::Symbol, b::Symbol) = Symbol(a, b)
#^ `*`
Base.:*(a::Symbol, b::Vector{<:Word}) = a
Base.zero(::Type{T}) where {T <: Word} = Word()
glue(a::Symbol) = a
end

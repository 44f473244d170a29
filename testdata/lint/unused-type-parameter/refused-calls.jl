function blank(x::Union{Vector{T}, Nothing}) where {T}
    isnothing(x) && error("needs a vector")
    return T[]
end

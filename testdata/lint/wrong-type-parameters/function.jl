module Bakery
blank(n) = zeros{Int}(n)
#^:12-16 `zeros` is a function
wider(::T, ::S) where {T, S} = promote_type{T, S}
#^:32-43 `promote_type` is a function
half(x) = x / 2
halves(xs) = half{Int}(xs)
#^:14-17 `half` is a function
fine(n) = Vector{Int}(undef, n), zeros(Int, n)
end

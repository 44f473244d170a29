function fine(xs, ::Type{T}) where {T}
    i = 0
    for outer i in xs
        i > 1 && continue
        @goto done
    end
    @label done
    let T = eltype(xs)
        inner(z::S) where {S} = T
    end
    return :(break), @rewrite(const a = $b), (xs...,), [xs...]
end
@generated function widened(::T) where {T}
    T = widen(T)
    return :(zero($T))
end
rank(::Array{_, N}) where {_, N} = N
let
    struct Local end
    global counter() = 1
end
@test_throws ErrorException @eval f() = break
"Documented in the old way." |> identity
@doc "Text." -> macro old() end

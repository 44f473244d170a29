module Orders
order(n, xs, limit = 10) = first(xs, min(n, limit))
order(xs, limit = 10) = order(length(xs), xs)
#^:11-15 `limit` is not passed on to `order`
emit(io, x::Symbol; kw...) = emit(io, String(x))
emit(io, x::String; kw...) = print(io, x)
emit(io, x::Real; digits = 3, kw...) = print(io, round(x; digits))
function plan(xs;
        batch = 1, # Only the other back end needs it.
    )
    return collect(xs)
end
residual(x; tol = 1e-8) = x - 1
solved = solve(residual)
end

function (
#^:10 anonymous function
        table::Table{T}
    )(i) where {T}
    return table.rows[i]
end
function (Base
#^:10 anonymous function
    ).show(io, x::Table)::Nothing
end
function (
#^:10 anonymous function
        f::F # the callee
    )(x)
end

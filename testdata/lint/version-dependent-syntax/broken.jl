function (
#^ anonymous function
        table::Table{T}
    )(i) where {T}
    return table.rows[i]
end
function (Base
#^ anonymous function
    ).show(io, x::Table)::Nothing
end
function (
#^ anonymous function
        f::F # the callee
    )(x)
end

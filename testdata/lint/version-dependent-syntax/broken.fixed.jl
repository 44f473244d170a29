function (table::Table{T})(i) where {T}
    return table.rows[i]
end
function (Base).show(io, x::Table)::Nothing
end
function ( # the callee
        f::F)(x)
end

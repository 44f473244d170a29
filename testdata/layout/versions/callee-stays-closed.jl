function (table::TemperatureInterpolation{T})(coordinates::Vararg{Number, N}) where {T <: Real, N}
end
function (condition::BoundaryConditionAtTheWall{<:NoSlipAtAll, <:AdiabaticEverywhere, Float64})(u)
end
function ( table::Table{
Row,Column
} )(i,j)
end
function (
Base).show(io,x)
end
function (
        already::Broken
    )(x)
end

function (table::Table{
        Row,
    })(
        i
    )
end
anonymous = function (
        x,
    )
    (x, x)
end
function (
        f(x)
    )
end
function Base.:(
        ==
    )(a, b)
end

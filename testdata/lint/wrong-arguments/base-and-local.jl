function check(x, table)
    x > 0 || throw(ArgumentError("not positive: ", x))
#^ `ArgumentError` takes 2
    x < 9 || throw(Exception("too large"))
#^ `Exception` has no constructor
    x != 5 || throw(DomainError(x, "five"))
    isfile(x) || throw(ArgumentError("no file ", x))
#^ `ArgumentError` takes 2
    haskey(table[x])
#^ `haskey` takes 1
    double(y) = 2y
    double(x, x)
#^ `double` takes 2
    return convert(Int, double(x))
end

function check(x, table)
    x > 0 || throw(ArgumentError("not positive: ", x))
#^:20-32 `ArgumentError` takes 2
    x < 9 || throw(Exception("too large"))
#^:20-28 `Exception` has no constructor
    x != 5 || throw(DomainError(x, "five"))
    isfile(x) || throw(ArgumentError("no file ", x))
#^:24-36 `ArgumentError` takes 2
    haskey(table[x])
#^:5-10 `haskey` takes 1
    double(y) = 2y
    double(x, x)
#^:5-10 `double` takes 2
    return convert(Int, double(x))
end

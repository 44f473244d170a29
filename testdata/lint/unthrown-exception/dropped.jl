function root(x)
    x > 0 || ArgumentError("x must be positive")
    #^:14-48 `ArgumentError`
    if isinf(x)
        Base.DimensionMismatch("too large")
        #^:9-43 `DimensionMismatch`
    end
    x == 1 && throw(DomainError(x))
    x == 2 && DomainError(x) |> throw
    problem = ParseError(x)
    SetLastError(0)
    return sqrt(x), problem
end

@testset "errors" begin
    ParseError(1)
    @test true
end

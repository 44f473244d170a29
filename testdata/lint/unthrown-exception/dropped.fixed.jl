function root(x)
    x > 0 || throw(ArgumentError("x must be positive"))
    if isinf(x)
        throw(Base.DimensionMismatch("too large"))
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

@testset "warnings" begin
    @test_warn "does not use it" @eval f(x) where {T} = x
end

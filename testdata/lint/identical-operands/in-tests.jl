@testset "equality" begin
    @test hash(a) == hash(a)
    @test isvalid(a) && isvalid(a)
    #^ `isvalid(a)`
end

@testset "equality" begin
    @test hash(a) == hash(a)
    @test isvalid(a) && isvalid(a)
    #^ `isvalid(a)`
end

alike(a, b) = a.size == a.size
#^ `a.size`

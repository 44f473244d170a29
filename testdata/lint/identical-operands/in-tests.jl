@testset "equality" begin
    @test hash(a) == hash(a)
    @test isvalid(a) && isvalid(a)
    #^:25-34 `isvalid(a)`
end

alike(a, b) = a.size == a.size
#^:25-30 `a.size`

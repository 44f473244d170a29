@testset "sums" begin
    @test sum([1, 2]) == 3
    [1] .== [2]
    sort([2, 1])
    @test begin
        @test sum([]) == 0
        sum([1]) == 1
    end
    @test_throws MethodError begin
        1 < "a"
        true
    end
    @test isempty([])
end

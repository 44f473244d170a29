@testset "sums" begin
    sum([1, 2]) == 3
    #^:5-20 `sum([1, 2]) == 3`
    [1] .== [2]
    #^:5-15
    sort([2, 1])
    @test begin
        sum([]) == 0
        #^:9-20
        sum([1]) == 1
    end
    @test_throws MethodError begin
        1 < "a"
        true
    end
    isempty([])
    #^:5-15
end

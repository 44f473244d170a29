@testset "sums"
#^:1-15 `@testset`
begin
    @simd ivdep
    #^:5-15 `@simd`
    for i in 1:3
    end
end

@inline
#^:1-7 `@inline`
"Double `x`."
twice(x) = 2x

@testset "kernels" begin
    invalid_kernel() = throw()
    @test_throws InvalidKernel compile(invalid_kernel)
end
fails() = throw(Exception())

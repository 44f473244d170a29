function run_all(paths)
    flag = "-l"
    rows, columns = size(paths)
    unused_handle = open(first(paths))
    header_flags = read(stdin, UInt8)
    buffer = zeros(3)
    GC.@preserve buffer run(`ls $flag`)
    for i in 1:rows end
    result = if isempty(paths)
        code = 1
    end
end
function modelled(x)
    n = 3
    @model x
end
@testset "smoke" begin
    x = run_all([])
    @test true
end

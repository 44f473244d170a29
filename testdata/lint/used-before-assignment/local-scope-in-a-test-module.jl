using SafeTestsets, TestItems
@safetestset "a closure counts" begin
    count = 0
    foreach(1:3) do x
        count += x
    end
end
@testitem "a closure cannot count" begin
    total = 0
    foreach(1:3) do x
        total += x
#^:9-13 `total` is read before it is assigned
    end
end

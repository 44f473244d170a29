0.1 * 3 == 0.3

function is_one(x)
    if x > 0
        x == 1
    else
        false
    end
end

function run!(plan, x, io, sort)
    x > 0 ? push!(plan, x) : nothing
    plan * x
    x[1]
    x == x
    x::Vector
    sort(x)
    replace(io, "text", "a" => "b")
    all(check!, x)
    ready() || Init()
    try
        x < 1
    catch
        nothing
    end
    @constraints plan begin
        x <= 1
        x >= 0
    end
    return quote
        x == 1
        x
    end
end

@model function coin(y)
    y <= 1
    return y
end

@compile_workload begin
    Point(1) == Point(2)
    Point(1) < Point(2)
end

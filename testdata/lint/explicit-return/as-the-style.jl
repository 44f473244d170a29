@inline function f(x)
    x > 0 && g(x)
    #^:5-17
end

@kernel function g(x)
    2x
end

function h(x)
    while true
    #^:5-14
        x = step(x)
    end
end

function k(x)
    const y = x
end

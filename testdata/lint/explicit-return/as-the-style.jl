@inline function f(x)
    x > 0 && g(x)
    #^
end

@kernel function g(x)
    2x
end

function h(x)
    while true
    #^
        x = step(x)
    end
end

function k(x)
    const y = x
end

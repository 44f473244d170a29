@inline function f(x)
    return x > 0 && g(x)
end

@kernel function g(x)
    2x
end

function h(x)
    while true
        x = step(x)
    end
    return
end

function k(x)
    const y = x
end

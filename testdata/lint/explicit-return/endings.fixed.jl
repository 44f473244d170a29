function f(x)
    return 2x
end

function g(xs)
    for x in xs
        print(x)
    end # all of them
    return
end

function h(x)
    if x
        return 1
    end
end

function k(x)
    throw(DomainError(x))
end

function m end
short(x) = x

function l`` return !x end

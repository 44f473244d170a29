function f(x)
    2x
    #^:5-6 `return`
end

function g(xs)
    for x in xs
    #^:5-15
        print(x)
    end # all of them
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

function l``!x end
#^:13-14 `return`

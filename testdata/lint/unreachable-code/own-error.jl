module Logger
error(text) = println(text)
function fail(text)
    error(text)
    exit(1)
end
end
function check(x)
    throw = identity
    throw(x)
    return x + 1
end

function summary(xs)
    sorted = sort(xs)
#^:5-10 `sorted`
    local n::Int = length(xs)
#^:11-11 `n`
    helper(x) = 2x
#^:5-10 `helper` is defined
    for x in xs
        _twice = 2x
#^:9-14 `_twice`
    end
    return first(xs)
end

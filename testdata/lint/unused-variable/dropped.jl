function summary(xs)
    sorted = sort(xs)
#^ `sorted`
    local n::Int = length(xs)
#^ `n`
    helper(x) = 2x
#^ `helper` is defined
    for x in xs
        _twice = 2x
#^ `_twice`
    end
    return first(xs)
end

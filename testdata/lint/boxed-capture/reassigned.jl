function closures(a, b)
    a = abs(a)
    count = 0
    bump() = (count += 1)
#^:15-19 `count`
    once = 2b
    return x -> a * x + b + once
#^:17-17 `a`
end

function closures(a, b)
    a = abs(a)
    count = 0
    bump() = (count += 1)
#^ `count`
    once = 2b
    return x -> a * x + b + once
#^ `a`
end

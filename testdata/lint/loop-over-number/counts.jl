function f(xs, k::Int, dims::Int...)
    for i in length(xs)
    #^:14-23 `length(xs)`
    end
    for i = size(xs, 1) - 1, j in size(xs)[2]
    #^:13-27 `size(xs, 1) - 1`
    #^:35-45 `size(xs)[2]`
    end
    n = lastindex(xs)
    a = [i for i in n]
    #^:21-21 `n`
    b = [i for i in k]
    #^:21-21 `k`
    c = [i for i in 10]
    #^:21-22 `10`
    m = length(xs)
    m = 1:m
    return [i for i in m], [d for d in dims], [s for s in size(xs)], [l for l in length.(xs)]
end

g(length, xs) = [i for i in length(xs)]
h(xs) = [i for i in length(xs) - xs], [i for i in 1]

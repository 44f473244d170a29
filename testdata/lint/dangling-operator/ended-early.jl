function f(a, b, c)
    total = a # the base
        + b
        #^:9-9 `+`
        - 2c
        #^:9-9 `-`
    scaled = total
    .+ (a * b)
    #^:5-6 `.+`
    return scaled
        -c
        #^:9-9
end

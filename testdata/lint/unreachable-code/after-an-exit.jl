function f(x)
    for y in x
        continue
        print(y)
        #^:9-16 never runs
    end
    if x > 0
        return 1
    else
        throw(DomainError(x))
    end
    cleanup()
    #^:5-13 every branch
    finish()
end

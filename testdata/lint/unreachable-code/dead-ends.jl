function first_of(xs)
    return xs[1]
    error("not reached")
end
function sign_of(x)
    if x > 0
        return 1
    else
        return 0
    end
    return -1
end
function spread!(xs, far)
    if far
        sort!(xs)
        error("not written yet")
        push!(xs, 1)
        push!(xs, 2)
    end
end
function rate(kind)
    return if kind == :low
        1
    end
    error("no such kind")
#^:5-25 this never runs
end

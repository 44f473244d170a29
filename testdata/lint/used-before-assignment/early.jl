function stats(xs, quick)
    length = length(xs)
#^:14-19 `length` is read before
    if quick
        mean = 0
    else
        println("$mean")
#^:19-22 `mean`
    end
    local never
    for x in xs
        total += x
#^:9-13 `total`
    end
    return never
#^:12-16 `never` is declared, but never assigned
end

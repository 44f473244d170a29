function stats(xs, quick)
    length = length(xs)
#^ `length` is read before
    if quick
        mean = 0
    else
        println("$mean")
#^ `mean`
    end
    local never
    for x in xs
        total += x
#^ `total`
    end
    return never
#^ `never` is declared, but never assigned
end

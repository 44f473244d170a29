function walk(xs)
    local previous
    report() = println(count)
    count = 0
    for x in xs
        @isdefined(seen) && println(seen)
        x > 1 && println(previous)
        previous = seen = x
    end
end
function with_options(options)
    @take lo
    while lo < 3
        lo += 1
    end
end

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
function first_line(code)
    @static if VERSION >= v"1.12"
        return lines(code)[1]
    else
        lines = code.lines
        return lines[1]
    end
end
@eval function solve(; $(keywords...))
    limit == 0 && (limit = 10)
    return limit
end
function with_options(options)
    @take lo
    while lo < 3
        lo += 1
    end
end

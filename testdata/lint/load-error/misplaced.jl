function search(xs)
    foreach(xs) do x
        x > 0 && break
#^:18-22 `break` is not in a loop of this function
    end
    const limit = 3
#^:5-19 cannot be `const`
    using Dates
#^:5-15 `using` cannot stand inside a function
    struct Hit end
#^:5-18 a type's definition
    macro hit() end
#^:5-19 only at the top level
    for outer i in xs end
#^:15-15 `i`
    @goto done
#^:5-14 `@label done`
    all = (xs...)
#^:12-16 `...`
    return $limit + _
#^:12-17 `$`
#^:21-21 `_`
end

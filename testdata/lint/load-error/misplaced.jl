function search(xs)
    foreach(xs) do x
        x > 0 && break
#^ `break` is not in a loop of this function
    end
    const limit = 3
#^ cannot be `const`
    using Dates
#^ `using` cannot stand inside a function
    struct Hit end
#^ a type's definition
    macro hit() end
#^ only at the top level
    for outer i in xs end
#^ `i`
    @goto done
#^ `@label done`
    all = (xs...)
#^ `...`
    return $limit + _
#^ `$`
#^ `_`
end

function step!(state, n)
    if n == 0
        ()
    elseif n == 1
        skip
    elseif n == 2
        missing
#^:9-15 nothing takes the value of `missing`
    end
    return state
end

function convert_to(unit, x)
    if unit == :metre
        factor = 1
    elseif unit == :kilometre
        factor = 1000
    else
        @error "unknown unit $unit"
        #^:9-14 read `factor` on line 9
    end
    return factor * x
end

function with_default(unit, x)
    factor = 1
    if unit == :kilometre
        factor = 1000
    else
        @error "unknown unit $unit"
    end
    return factor * x
end

function asks_again(known, x)
    if known
        factor = 1000
    else
        @error "unknown unit"
    end
    return known ? factor * x : x
end

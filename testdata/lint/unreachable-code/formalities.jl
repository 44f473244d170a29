function set_height!(tree, value)
    throw(ArgumentError("a flat tree has none"))
    return value
end
function pick(x)
    if x > 0
        return x
    else
        return -x
    end
    return 0
end
function clone(tree)
    error("not supported yet")
    twin = copy(tree)
    return twin
end
function callback(step)
    return x -> x + step
    return
end

@inline function scale(x)
    """
    #^:5-7 documents nothing
    Double `x`.

        scale(1)
    """
    return 2x
end

function shift(x)
    "Add one to $x."
    #^:5-20
    return x + 1
end

function name()
    "a result"
end

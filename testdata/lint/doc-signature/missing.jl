"""
Multiply `x` by `factor`.
#^:1-25 does not open with a signature
"""
function scale(x::T, factor = 2)::T where {T}
    return x * factor
end

module Inner
    "Time \"code\"."
    #^:6-19
    macro clock(code) end

    @doc raw"""
    Return ``\alpha``.
    #^:5-22
    """
    alpha() = 1
end

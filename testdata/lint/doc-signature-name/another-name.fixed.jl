"""
    shift(x, offset)
"""
scale(x, factor) = x * factor

"""
    y = Tools.stretch!(x)
"""
stretch!(x) = x .*= 2

"""
    @timer code
"""
macro clock(code) end

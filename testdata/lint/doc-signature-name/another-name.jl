"""
    shift(x, offset)
#^ names `shift`, but the docstring is on `scale`
"""
scale(x, factor) = x * factor

"""
    y = Tools.stretch(x)
#^ `stretch!`
"""
stretch!(x) = x .*= 2

"""
    @timer code
#^ `@clock`
"""
macro clock(code) end

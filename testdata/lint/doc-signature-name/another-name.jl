"""
    shift(x, offset)
#^:5-9 names `shift`, but the docstring is on `scale`
"""
scale(x, factor) = x * factor

"""
    y = Tools.stretch(x)
#^:15-21 `stretch!`
"""
stretch!(x) = x .*= 2

"""
    @timer code
#^:5-10 `@clock`
"""
macro clock(code) end

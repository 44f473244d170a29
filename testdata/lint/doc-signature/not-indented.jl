"""
  scale(x, factor)
#^:3-18 not indented

Multiply `x` by `factor`.
"""
scale(x, factor) = x * factor

"""
`shift(x)`
#^:1-10 not indented

Add one to `x`.
"""
shift(x) = x + 1

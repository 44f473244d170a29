"""
# Arguments
* `x`: the value,
#^:1-1 with `*`
  which is a number.
* `factor`: the factor.
"""
scale(x, factor) = x * factor

"""
# Arguments
`x`: the value.
#^:1-15 not a `-` list
"""
shift(x) = x + 1

"""
# Arguments
The same as for `shift`.
"""
turn(x) = -x

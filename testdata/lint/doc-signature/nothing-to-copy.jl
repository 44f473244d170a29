"Scale something."
#^:2-17
function scale end

"Join the words."
#^:2-16
glue(words, separator = "\n") = join(words, separator)

"""
Add one to `x`.
#^:1-15

    shift(x)
"""
shift(x) = x + 1

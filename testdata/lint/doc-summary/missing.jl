"""
    scale(x)
#^:5-12 no summary

# Examples
Call it.
"""
scale(x) = 2x

"""
    shift(x)
#^:5-12 shown as code

    Add one to the number.
"""
shift(x) = x + 1

"$(SIGNATURES)"
#^:2-14 no summary
turn(x) = -x

""
#^:1-2 empty
struct Empty end

"""
#^:1-3 a blank line
    scale(x)
"""

@inline scale(x) = 2x

module Inner
    "Add one, as a `shift` does."
    #^:5-33 a comment
    # The fast path.

    shift(x) = x + 1
end

@doc raw"Negate ``x``."
#^:1-23 a blank line

turn(x) = -x

"""
#^:1-3 a blank line
    removed(x)
"""

other(x) = x

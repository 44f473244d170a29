"""
#^ a blank line
    scale(x)
"""

@inline scale(x) = 2x

module Inner
    "Add one, as a `shift` does."
    #^ a comment
    # The fast path.

    shift(x) = x + 1
end

@doc raw"Negate ``x``."
#^ a blank line

turn(x) = -x

"""
#^ a blank line
    removed(x)
"""

other(x) = x

"""
    scale(x)
"""
@inline scale(x) = 2x

module Inner
    # The fast path.
    "Add one, as a `shift` does."
    shift(x) = x + 1
end

@doc raw"Negate ``x``."
turn(x) = -x

"""
    removed(x)
"""

other(x) = x

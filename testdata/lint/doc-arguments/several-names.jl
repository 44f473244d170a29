"""
    move(x, y)

Move the pen.

# Arguments
- `x`, `y`, `z`: where to.
#^:14-14 no argument `z`
"""
move(x, y) = nothing

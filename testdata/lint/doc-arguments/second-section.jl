"""
    Square()

# Arguments

None

# Forward

    square(state)

# Arguments
- `state`: what the layer is called with.
"""
Square() = state -> state .^ 2

"""
    describe(x::Real)

# Arguments
- `Integer`: counts it.
- `AbstractFloat`: rounds it.
- `Width`: is no type.
#^:4-8 no argument `Width`
"""
describe(x::Real) = x

"""
Set `heat to 200 and `steam` to true.
#^ "heat to 200 and " is shown as code
"""
function bake1 end

"""
It returns the `tray.
#^ shown as text
"""
function bake2 end

"""
It sets the max_heat` at once.
#^ shown as text
"""
function bake3 end

"""
It returns `Inf' if it burns.
#^ shown as text
"""
function bake4 end

"""
It fills the `tray`` and then the `oven`.
#^ opens with 1 backtick and closes with 2
"""
function bake5 end

@doc raw"""
It takes ``\alpha + 1` minutes.
#^ opens with 2 backticks and closes with 1
"""
function bake6 end

"""
Call `bake(tray, heat) once.
#^ no partner
"""
function bake7 end

"""
See [`roast](@ref).
#^ no partner
"""
function bake8 end

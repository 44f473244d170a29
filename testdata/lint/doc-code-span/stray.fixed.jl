"""
Set `heat` to 200 and `steam` to true.
"""
function bake1 end

"""
It returns the `tray`.
"""
function bake2 end

"""
It sets the `max_heat` at once.
"""
function bake3 end

"""
It returns `Inf` if it burns.
"""
function bake4 end

"""
It fills the `tray` and then the `oven`.
"""
function bake5 end

@doc raw"""
It takes ``\alpha + 1`` minutes.
"""
function bake6 end

"""
Call `bake(tray, heat) once.
"""
function bake7 end

"""
See [`roast](@ref).
"""
function bake8 end

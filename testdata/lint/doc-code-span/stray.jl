"""
Set `heat to 200 and `steam` to true.
#^:5-5 "heat to 200 and " is shown as code
"""
function bake1 end

"""
It returns the `tray.
#^:16-16 shown as text
"""
function bake2 end

"""
It sets the max_heat` at once.
#^:21-21 shown as text
"""
function bake3 end

"""
It returns `Inf' if it burns.
#^:12-12 shown as text
"""
function bake4 end

"""
It fills the `tray`` and then the `oven`.
#^:14-20 opens with 1 backtick and closes with 2
"""
function bake5 end

@doc raw"""
It takes ``\alpha + 1` minutes.
#^:10-22 opens with 2 backticks and closes with 1
"""
function bake6 end

"""
Call `bake(tray, heat) once.
#^:6-6 no partner
"""
function bake7 end

"""
See [`roast](@ref).
#^:6-6 no partner
"""
function bake8 end

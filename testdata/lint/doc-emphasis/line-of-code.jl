"""
Bake it like this:

loaf = bake(tray, max_heat, min_heat)
#^ turns italic
"""
function bake end

"""
Bake it like this:

loaf = bake(tray, max_heat, min_heat)
#^:22-32 turns italic
"""
function bake end

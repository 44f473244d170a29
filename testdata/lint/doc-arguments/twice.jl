"""
    bake(low, high; options...)

# Arguments
- `low`: the least heat.
- `low`: the most heat.
#^:4-6 `low` is listed twice
- `steam`: whether to add water.
- `steam=true`: whether to add water.
#^:4-8 `steam` is listed twice
"""
bake(low, high; options...) = low

"""
    cool(tray)

# Arguments
- `tray::Tray`: one tray.
- `tray::Vector`: several.
"""
cool(tray) = tray

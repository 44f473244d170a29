"""
    bake(low, high; options...)

# Arguments
- `low`: the least heat.
- `low`: the most heat.
#^ `low` is listed twice
- `steam`: whether to add water.
- `steam=true`: whether to add water.
#^ `steam` is listed twice
"""
bake(low, high; options...) = low

"""
    cool(tray)

# Arguments
- `tray::Tray`: one tray.
- `tray::Vector`: several.
"""
cool(tray) = tray

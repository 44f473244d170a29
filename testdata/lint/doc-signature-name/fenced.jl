"""
```julia
bake(tray)
```

Bake `tray`.
"""
bake(tray) = tray

"""
```julia
roast(tray)
#^ names `roast`
```

Bake `tray`.
"""
bake(tray) = tray

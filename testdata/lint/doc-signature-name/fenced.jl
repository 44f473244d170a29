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
#^:1-5 names `roast`
```

Bake `tray`.
"""
bake(tray) = tray

"""
```julia
bake(tray)
```

Bake `tray`.
"""
bake(tray) = tray

"""
```julia
#^:1-8 does not open with a signature
julia> cool(tray)
```
"""
cool(tray) = tray

"""
```julia
bake(tray)
```

Bake `tray`.
"""
bake(tray) = tray

"""
```julia
#^ does not open with a signature
julia> cool(tray)
```
"""
cool(tray) = tray

"""
Bake a tray.

```julia
bake(tray; heat)
```
"""
bake(tray; heat = 200) = tray

"""
Cool a tray.

# Usage
- `cool(tray)` waits for an hour.
"""
cool(tray) = tray

"""
    slice(loaf)

Slice a loaf.

# Examples
```julia
slice(rye)
```
"""
slice(loaf) = loaf

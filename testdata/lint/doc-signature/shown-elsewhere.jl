"""
Bake a tray.
#^ does not open with a signature

```julia
bake(tray; heat)
```
"""
bake(tray; heat = 200) = tray

"""
Cool a tray.
#^ does not open with a signature

# Usage
- `cool(tray)` waits for an hour.
"""
cool(tray) = tray

"""
Slice a loaf.
#^ does not open with a signature

# Examples
```julia
slice(rye)
```
"""
slice(loaf) = loaf

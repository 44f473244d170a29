"""
Bake a tray.
#^:1-12 does not open with a signature

```julia
bake(tray; heat)
```
"""
bake(tray; heat = 200) = tray

"""
Cool a tray.
#^:1-12 does not open with a signature

# Usage
- `cool(tray)` waits for an hour.
"""
cool(tray) = tray

"""
Slice a loaf.
#^:1-13 does not open with a signature

# Examples
```julia
slice(rye)
```
"""
slice(loaf) = loaf

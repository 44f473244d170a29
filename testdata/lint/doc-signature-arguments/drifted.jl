module Kitchen
"""
    bake(tray; heat = 200)
#^ has the keyword `heat`
    bake(tray, rack)
#^ takes 2 positional arguments
    Kitchen.bake(tray[, rack])
#^ takes 2 positional arguments
    loaf = bake()
#^ takes 0 positional arguments
    bake(tray, heat = 200)
#^ takes 2 positional arguments
    bake(tray) do loaf
#^ takes 2 positional arguments
"""
bake(tray; temperature = 200) = tray

"""
```julia
boil(pot::Pot{A, B},
     minutes = [1, 2];  # Or more.
     lid::Bool = true)
#^ has the keyword `lid`
```
"""
function boil end
boil(pot, minutes, lid = true) = pot

"""
    Tray(width)
#^ takes 1 positional argument
    Tray(; width, height)
#^ has the keyword `height`
    Tray(width, depth)
"""
Base.@kwdef struct Tray
    width = 1
    depth = 2
end
end

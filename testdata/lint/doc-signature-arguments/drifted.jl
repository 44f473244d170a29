module Kitchen
"""
    bake(tray; heat = 200)
#^ has the keyword `heat`
    bake(tray, rack)
"""
bake(tray; temperature = 200) = tray

"""
    cool(tray, rack)
#^ takes 2 positional arguments
    Kitchen.cool(tray[, rack])
#^ takes 2 positional arguments
    loaf = cool()
#^ takes 0 positional arguments
    cool(tray, heat = 200)
#^ takes 2 positional arguments
    cool(tray) do loaf
#^ takes 2 positional arguments
"""
cool(tray; temperature = 20) = tray

"""
```julia
boil(pot::Pot{A, B},
     minutes = [1, 2];  # Or more.
     lid::Bool = true)
#^ has the keyword `lid`
```
"""
boil(pot, minutes, lid = true) = pot

"""
    Tray(; width, height)
#^ has the keyword `height`
    Tray(width, depth)
"""
Base.@kwdef struct Tray
    width = 1
    depth = 2
end

"""
    Pot(width)
#^ takes 1 positional argument
"""
struct Pot
    width
    depth
end
end

module Kitchen
"""
    bake(tray; heat = 200)
#^:16-19 has the keyword `heat`
    bake(tray, rack)
"""
bake(tray; temperature = 200) = tray

"""
    cool(tray, rack)
#^:5-8 takes 2 positional arguments
    Kitchen.cool(tray[, rack])
#^:13-16 takes 2 positional arguments
    loaf = cool()
#^:12-15 takes 0 positional arguments
    cool(tray, heat = 200)
#^:5-8 takes 2 positional arguments
    cool(tray) do loaf
#^:5-8 takes 2 positional arguments
"""
cool(tray; temperature = 20) = tray

"""
```julia
boil(pot::Pot{A, B},
     minutes = [1, 2];  # Or more.
     lid::Bool = true)
#^:6-8 has the keyword `lid`
```
"""
boil(pot, minutes, lid = true) = pot

"""
    Tray(; width, height)
#^:19-24 has the keyword `height`
    Tray(width, depth)
"""
Base.@kwdef struct Tray
    width = 1
    depth = 2
end

"""
    Pot(width)
#^:5-7 takes 1 positional argument
"""
struct Pot
    width
    depth
end
end

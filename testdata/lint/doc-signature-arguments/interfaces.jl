module Kitchen
"""
    heat!(oven, x, out)

Each kind of oven adds this method.
"""
function heat! end
heat!(oven, out) = heat!(oven, 0.5, out)

function vent end
"""
    vent(oven, hatch)
"""
vent(oven) = oven

"""
    light(oven, fuel)
"""
light
light(oven) = oven

"""
    mix(
        flour::Flour
        water::Water
    )
"""
mix(flour, water) = flour + water
end

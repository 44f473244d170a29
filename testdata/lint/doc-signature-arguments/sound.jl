module Kitchen
"""
    dose([rng,] jar[, grams]; <keyword arguments>)
    dose(jar, unit = ",")
    dose(jar, [grams]; kwargs)
    dose(jar [; unit])
    dose(jar, (a, b)) -> Int
    dose(the jar to dose from, and, more, words)
    dose(args...)
    dose(jar, a, b, ...)
"""
dose(jar, grams = 1; unit = :g) = jar
dose(rng, jar, grams) = jar

"""
    each(items) do item
    each(action, items)
"""
each(action, items) = action.(items)

"""
    cook(pot; heat = 200)
"""
cook(pot; options...) = pot

"""
    ignite(oven, fuel)
"""
ignite(oven) = error("each oven has a method of its own")

"""
    serve(dish, guest)
"""
function serve end

"""
    push!(tray, a, b, c; gently)
"""
Base.push!(tray::Tray, a) = tray

"""
    stir(pot, spoon)
"""
stir(pot) = pot
for name in (:stir,)
    @eval $name(pot, spoon) = pot
end

"""
    Rack(; levels)
"""
@with_defaults struct Rack
    levels = 2
end
end

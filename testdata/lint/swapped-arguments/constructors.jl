module Loaves
struct Loaf
    flour
    water
    salt
    yeast
end
struct Edge
    from
    towards
end
again(loaf) = Loaf(loaf.flour, loaf.water, loaf.yeast, loaf.salt)
#^:44-53 `yeast` and `salt`
mix(flour, water, salt, yeast) = Loaf(flour, water, salt, yeast)
mirror(loaf) = Loaf(loaf.flour, -loaf.water, loaf.yeast, loaf.salt)
both(flour, water, salt, yeast) = Loaf(flour, water, salt, yeast), Loaf(water, flour, salt, yeast)
back(from, towards) = Edge(towards, from)
end

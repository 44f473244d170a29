"twin = copy(atoms)"
#^:9-19 does not end
copy_of(atoms) = atoms

"total = weigh(flour) + weigh(water)"
#^:25-36 does not end
weigh_all(flour, water) = flour + water

"""
Bake them all.

for tray in trays
    bake(tray)
#^:5-14 run into the text
end
"""
function bake end

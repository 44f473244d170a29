"""
Bake them all.

for tray in trays
    bake(tray)
#^ run into the text
end
"""
function bake end

py"""
def bake(tray):
    return tray
"""
bake(tray) = py"bake"(tray)

R"library(stats)"
fit(x) = x

html"<p>The function heat follows.</p>"
function heat end

md"""
Now we cool it down.
"""
cool(tray) = tray

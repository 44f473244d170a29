"""
Note:
    the oven is hot, and
    so is the tray.
"""
function bake1 end

"""
For example:

    bake(tray)  # Put the tray in the oven.

Run ```julia --project``` or ``` `ls` ``` first. It prints:

    The tray is now in the oven.
"""
function bake2 end

"""
It solves ``f(x) =
    g(x)`` for you.
"""
function bake3 end

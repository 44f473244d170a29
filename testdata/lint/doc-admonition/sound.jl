"""
Bake.

!!! note "The oven is hot"

    Wear gloves.
That is all.
"""
function bake1 end

"""
!!! warning "Experimental"

Bake, if `!!hot`.

!!! Do not touch !!!
"""
function bake2 end

"""
Bake.

!!! note "The oven is hot"

    Wear gloves.
That is all.
"""
function bake1 end

"""
!!! note
    Wear gloves.

  The first line of this paragraph
is indented.
"""
function bake2 end

"""
!!! warning "Experimental"

Bake, if `!!hot`.

!!! Do not touch !!!
"""
function bake3 end

"""
Bake.

!!! A hot oven burns.
#^ a sentence stands in place of its kind

!!! never leave it alone
#^ a sentence stands in place of its kind
"""
function bake1 end

"""
Bake.

!!! note
    The oven is hot.

 Every loaf is cooled afterwards.
"""
function bake2 end

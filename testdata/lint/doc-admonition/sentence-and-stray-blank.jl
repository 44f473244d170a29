"""
Bake.

!!! A hot oven burns.
#^:1-21 a sentence stands in place of its kind

!!! never leave it alone
#^:1-24 a sentence stands in place of its kind
"""
function bake1 end

"""
Bake.

!!! note
    The oven is hot.

 Every loaf is cooled afterwards.
"""
function bake2 end

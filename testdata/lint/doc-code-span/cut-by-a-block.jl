"""
Bake all trays (`count
#^ has no partner
> 1`) at once.
#^ has no partner
"""
function bake end

"""
Bake all trays (`count
#^:17-17 has no partner
> 1`) at once.
#^:4-4 has no partner
"""
function bake end

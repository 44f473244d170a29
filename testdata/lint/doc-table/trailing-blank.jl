"""
Bake.

| Loaf | Heat |
| :-: | --- | 
| Rye | 220 |
"""
function bake end

"""
Loaf    | Heat
:------ | ---:
`a\\|b` | 220

The size is
|x| + |y|
|z| or less.
"""
function bake1 end

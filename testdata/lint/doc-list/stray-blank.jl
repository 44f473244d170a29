"""
Bake.

- rye
- wheat

 Every loaf is cooled afterwards.
"""
function bake1 end

"""
Bake.

1. Heat the oven.
2. Wait.

  Every loaf is cooled afterwards, and
then sliced.
"""
function bake2 end

"""
Bake.

- `heat`: how hot.
 Every loaf is cooled afterwards.
#^:2-33 list ends above
"""
function bake3 end

"""
Bake.

1. Heat the oven.

  It takes a while.
#^:3-19 list ends above
2. Wait.
"""
function bake4 end

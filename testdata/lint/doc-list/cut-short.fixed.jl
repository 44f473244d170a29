"""
Bake.

- `tray`: the tray to be
  put in the oven.
- `heat`: how hot it is,
  in degrees.
"""
function bake1 end

"""
Bake.

1. Heat the oven:
   - to 200 for rye,
   - to 220 for wheat.
2. Wait.
"""
function bake2 end

"""
Bake.

1. Heat the oven:
  ```julia
  heat(oven)
  ```
2. Wait.
"""
function bake3 end

"""
Bake.

- The flours:
 - rye
"""
function bake4 end

"""
Bake the tray at the heat that the recipe names, which by default is in step
4. Then let it cool.
"""
function bake5 end

"""
The flours are:
- rye
- wheat
"""
function bake6 end

"""
# Arguments
- `tray`: what to bake.
- `heat`: how hot.
"""
function bake7 end

"""
# Arguments
- `tray`: what to bake.
- `heat`: how hot.
"""
function bake8 end

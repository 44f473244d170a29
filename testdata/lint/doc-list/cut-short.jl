"""
Bake.

- `tray`: the tray to be
put in the oven.
#^ list ends above
- `heat`: how hot it is,
 in degrees.
#^ list ends above
"""
function bake1 end

"""
Bake.

1. Heat the oven:
  - to 200 for rye,
#^ sublist falls out
  - to 220 for wheat.
2. Wait.
"""
function bake2 end

"""
Bake.

1. Heat the oven:
```julia
#^ code block falls out
heat(oven)
```
2. Wait.
"""
function bake3 end

"""
Bake.

- The flours:
 - rye
#^ sublist falls out
"""
function bake4 end

"""
Bake the tray at the heat that the recipe names, which by default is in step
4. Then let it cool.
#^ in the middle of a sentence
"""
function bake5 end

"""
The flours are:
    - rye
#^ run into the text
    - wheat
"""
function bake6 end

"""
# Arguments
    - `tray`: what to bake.
#^ shown as code
    - `heat`: how hot.
"""
function bake7 end

"""
# Arguments
-`tray`: what to bake.
#^ no space follows
-`heat`: how hot.
"""
function bake8 end

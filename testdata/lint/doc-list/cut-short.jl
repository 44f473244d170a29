"""
Bake.

- `tray`: the tray to be
put in the oven.
#^:1-16 list ends above
- `heat`: how hot it is,
 in degrees.
#^:2-12 list ends above
"""
function bake1 end

"""
Bake.

1. Heat the oven:
  - to 200 for rye,
#^:3-19 sublist falls out
  - to 220 for wheat.
2. Wait.
"""
function bake2 end

"""
Bake.

1. Heat the oven:
  ```julia
#^:3-10 code block falls out
  heat(oven)
  ```
2. Wait.
"""
function bake3 end

"""
Bake.

- The flours:
 - rye
#^:2-6 sublist falls out
"""
function bake4 end

"""
Bake the tray at the heat that the recipe names, which by default is in step
4. Then let it cool.
#^:1-20 in the middle of a sentence
"""
function bake5 end

"""
The flours are:
    - rye
#^:5-9 run into the text
    - wheat
"""
function bake6 end

"""
# Arguments
    - `tray`: what to bake.
#^:5-27 shown as code
    - `heat`: how hot.
"""
function bake7 end

"""
# Arguments
-`tray`: what to bake.
#^:1-22 no space follows
-`heat`: how hot.
"""
function bake8 end

"""
Bake.

!!! warning
#^:1-11 empty box
The oven is hot.
Wear gloves.
"""
function bake1 end

"""
Bake.

!!! warning
#^:1-11 empty box
  The oven is hot.

  ```julia
  wear(gloves)
  ```

That is all.
"""
function bake2 end

"""
Bake.

!!! note
    The oven is hot, and so is the
tray.
#^:1-5 ends above this line
"""
function bake3 end

"""
Bake.

!!! note The oven is hot
#^:1-24 not in double quotes
    Wear gloves.
"""
function bake4 end

"""
Bake.

!!! note that the oven is hot
#^:1-29 not in double quotes
"""
function bake5 end

"""
Bake.

!!! Note
#^:1-8 lower case
    Wear gloves.
"""
function bake6 end

"""
Bake.

!!!tip
#^:1-6 and a space
    Wear gloves.
"""
function bake7 end

"""
Bake.

  !!! tip
#^:3-9 it is indented
      Wear gloves.
"""
function bake8 end

"""
Bake.

!!! tip
#^:1-7 empty box

Wear gloves.
"""
function bake9 end

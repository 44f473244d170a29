"""
Bake.

!!! warning
#^ empty box
The oven is hot.
Wear gloves.
"""
function bake1 end

"""
Bake.

!!! warning
#^ empty box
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
#^ ends above this line
"""
function bake3 end

"""
Bake.

!!! note The oven is hot
#^ not in double quotes
    Wear gloves.
"""
function bake4 end

"""
Bake.

!!! note that the oven is hot
#^ not in double quotes
"""
function bake5 end

"""
Bake.

!!! Note
#^ lower case
    Wear gloves.
"""
function bake6 end

"""
Bake.

!!!tip
#^ and a space
    Wear gloves.
"""
function bake7 end

"""
Bake.

  !!! tip
#^ it is indented
      Wear gloves.
"""
function bake8 end

"""
Bake.

!!! tip
#^ empty box

Wear gloves.
"""
function bake9 end

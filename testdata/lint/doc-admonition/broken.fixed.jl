"""
Bake.

!!! warning
    The oven is hot.
    Wear gloves.
"""
function bake1 end

"""
Bake.

!!! warning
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
"""
function bake3 end

"""
Bake.

!!! note "The oven is hot"
    Wear gloves.
"""
function bake4 end

"""
Bake.

!!! note that the oven is hot
"""
function bake5 end

"""
Bake.

!!! note
    Wear gloves.
"""
function bake6 end

"""
Bake.

!!! tip
    Wear gloves.
"""
function bake7 end

"""
Bake.

  !!! tip
      Wear gloves.
"""
function bake8 end

"""
Bake.

!!! tip

Wear gloves.
"""
function bake9 end

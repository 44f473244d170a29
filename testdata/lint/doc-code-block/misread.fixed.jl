"""
For example:

    bake(tray)
    cool(tray)
"""
function bake1 end

"""
For example:

  bake(tray)
  cool(tray)
"""
function bake2 end

"""
- Heat it:

    heat(oven)
"""
function bake3 end

"""
For example:

```julia
bake(tray)
```

```cool(tray)```
"""
function bake4 end

"""
For example:

```julia bake(tray)
cool(tray)
```
"""
function bake5 end

"""
Bake the tray.

    bake(tray[, heat])
"""
function bake6 end

"""
# Examples
    ```julia
    bake(tray)
    ```
"""
function bake7 end

"""
    bake(tray)

    Put the `tray` in the oven and wait.
"""
function bake8 end

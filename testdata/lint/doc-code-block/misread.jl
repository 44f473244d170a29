"""
For example:
    bake(tray)
#^ run into the text
    cool(tray)
"""
function bake1 end

"""
For example:

  bake(tray)
#^ shown as prose
  cool(tray)
"""
function bake2 end

"""
- Heat it:

    heat(oven)
#^ the text of its item
"""
function bake3 end

"""
For example:

```julia bake(tray)```
#^ starts with the word julia

```cool(tray)```
#^ not as a block
"""
function bake4 end

"""
For example:

```julia bake(tray)
#^ taken for its language
cool(tray)
```
"""
function bake5 end

"""
Bake the tray.
    bake(tray[, heat])
#^ run into the text
"""
function bake6 end

"""
# Examples
    ```julia
#^ fence is shown as it is
    bake(tray)
    ```
"""
function bake7 end

"""
    bake(tray)

    Put the `tray` in the oven and wait.
#^ shown as code
"""
function bake8 end

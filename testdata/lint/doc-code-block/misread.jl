"""
For example:
    bake(tray)
#^:5-14 run into the text
    cool(tray)
"""
function bake1 end

"""
For example:

  bake(tray)
#^:3-12 shown as prose
  cool(tray)
"""
function bake2 end

"""
- Heat it:

    heat(oven)
#^:5-14 the text of its item
"""
function bake3 end

"""
For example:

```julia bake(tray)```
#^:1-22 starts with the word julia

```cool(tray)```
"""
function bake4 end

"""
For example:

```julia bake(tray)
#^:1-19 taken for its language
cool(tray)
```
"""
function bake5 end

"""
Bake the tray.
    bake(tray[, heat])
#^:5-22 run into the text
"""
function bake6 end

"""
# Examples
    ```julia
#^:5-12 fence is shown as it is
    bake(tray)
    ```
"""
function bake7 end

"""
    bake(tray)

    Put the `tray` in the oven and wait.
#^:5-40 shown as code
"""
function bake8 end

"""
Double `x`.

```math
#^:1-7 never closed
y = 2x
````
That is all.
"""
twice(x) = 2x

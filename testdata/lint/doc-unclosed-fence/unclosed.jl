"""
```julia
#^:1-8 never closed
scale(1)
"""
scale(x) = 2x

"""
````math
#^:1-8 never closed
x + 1
```
"""
shift(x) = x + 1

"""
```julia
#^:1-8 before the next one
turn(1)

```julia
turn(2)
```
"""
turn(x) = -x

"""
- In a list:
  ```julia
  same(1)
  ```

```same``` is inline.
"""
same(x) = x

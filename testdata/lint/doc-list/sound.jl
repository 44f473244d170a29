"""
Bake.

- `tray`: the tray to be
  put in the oven.
  - A sublist.

That is all.
"""
function bake1 end

"""
The time is one of
- `2n`
- `3n`
where `n` counts the loaves.
"""
function bake2 end

"""
Flours:
- rye
Seeds:
- poppy
Return the tray.
"""
function bake3 end

"""
- Heat the oven.
```jldoctest
julia> 1
1
```
"""
function bake4 end

"""
The time is the heat
    - the rest.
"""
function bake5 end

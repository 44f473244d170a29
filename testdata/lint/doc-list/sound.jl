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
- `heat`: how hot the oven is to be before the first of the trays goes in.
The following fields apply only to ovens with a fan, and are
left at zero for others.
- `speed`: how fast the fan turns.
"""
function bake3 end

"""
Flours:
- rye
Seeds:
- poppy
Return the tray.
"""
function bake4 end

"""
- Heat the oven.
```jldoctest
julia> 1
1
```
"""
function bake5 end

"""
The time is the heat
    - the rest.
"""
function bake6 end

"""
With ``a^2``, `b`, ``` `c` ``` and `tray`s.
"""
function bake1 end

@doc raw"""
The tray `T```= 2^n`` is full, as is ``n = ```T.size`. A lone \` and `\` are fine.
"""
function bake2 end

"""
It is D`Artagnan who bakes.
"""
function bake3 end

"""
A fence is another rule's matter:
```julia
bake(tray)
"""
function bake4 end

"""
Lines end in `\n`, which is another rule's matter.
"""
function bake5 end

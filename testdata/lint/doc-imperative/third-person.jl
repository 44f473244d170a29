"""
    ranked(v)

Sorts and returns `v`. Allocates.
#^:1-5 "Sort", not "Sorts"
"""
ranked(v) = sort(v)

"Recursively copies `x`."
#^:14-19 "copy"
@inline clone(x) = deepcopy(x)

"""
$(SIGNATURES)
Times `code`.
#^:1-5 "Time"
"""
macro clock(code) end

"""
    area(shape)

Returning the area.
#^:1-9 "Return"
"""
area

"Sorts `v` and is stable."
#^:2-6 "Sort"
stable(v) = sort(v)

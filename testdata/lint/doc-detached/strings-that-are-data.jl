"""
old(x) = 3x
"""

new(x) = 2x

md"A paragraph of a notebook."

value() = 1

"cell value."

# ╔═╡ 2
cell() = 2

"Section two"

println(1)

"A point."
struct Point
    "Fields may have a gap."

    x::Int
end

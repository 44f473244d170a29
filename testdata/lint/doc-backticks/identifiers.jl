"""
    scale(x, maxFactor)

Multiply by maxFactor (or Base.max_factor), like @fastmath or grow().
#^:13-21 `maxFactor`
#^:27-41 `Base.max_factor`
#^:50-58 `@fastmath`
#^:63-68 `grow()`

Not _this_, `a_b`, ``x_1``, src/my_file.jl, my_file.jl or https://example.org/a_b.
"""
scale(x, maxFactor) = x * maxFactor

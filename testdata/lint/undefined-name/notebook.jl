### A Pluto.jl notebook ###
using Markdown

# ╔═╡ 1
md"Choose: $(@bind n html\"<input>\")"

# ╔═╡ 2
twice = 2n + later

# ╔═╡ 3
later = unheard_of
#^:9-18 `unheard_of` is not defined

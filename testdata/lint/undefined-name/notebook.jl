### A Pluto.jl notebook ###
using Markdown

# ╔═╡ 1
md"Choose: $(@bind n html\"<input>\")"

# ╔═╡ 2
twice = 2n + later

# ╔═╡ 3
later = unheard_of
#^ `unheard_of` is not defined

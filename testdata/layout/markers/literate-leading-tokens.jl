function run()
n = 10
#nb n = 2
#!md n = 3
#src
#-
#mdx is no token
  #jl was not in the first column
#=
Prose for the reader.
=#
#= an ordinary comment =#
return n
end

#!/usr/bin/env julia
#note
#^:1-1 no space
x = 1 #(metres)
#^:7-7
#-
#---- rule
## Section
y = 2 #src
#=block=#
#

# The two agree:
solve(1) == solve(2)
@test solve(1) == solve(2) #src

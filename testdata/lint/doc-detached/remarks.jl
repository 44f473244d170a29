using Dates

"Recipes for the morning."
#^ a blank line

start() = now()

"Heat in degrees."
#^ a blank line

const LIMIT = 250

"Cool down."
#^ a comment
# ----------
cool() = 1

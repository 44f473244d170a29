using Dates

"Recipes for the morning."
#^:1-26 a blank line

start() = now()

"Heat in degrees."
#^:1-18 a blank line

const LIMIT = 250

"Cool down."
#^:1-12 a comment
# ----------
cool() = 1

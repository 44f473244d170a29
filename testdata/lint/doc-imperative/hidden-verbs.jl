"This returns the baked tray."
#^:2-13 "Return", not "This returns"
bake(tray) = tray

"Given a tray, computes the baking time."
#^:16-23 "compute", not "computes"
minutes(tray) = 1

"Will return the cooled tray."
#^:2-12 "Return", not "Will return"
cool(tray) = tray

"Return the tray and updates the oven."
#^:22-28 "update", not "updates"
take!(oven) = oven

"Returns the tray if it is done. If not, returns `nothing`."
#^:2-8 "Return"
peek(oven) = oven

"Also works on racks."
#^:7-11 not an imperative
fill!(rack) = rack

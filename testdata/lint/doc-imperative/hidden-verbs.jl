"This returns the baked tray."
#^ "Return", not "This returns"
bake(tray) = tray

"Given a tray, computes the baking time."
#^ "compute", not "computes"
minutes(tray) = 1

"Will return the cooled tray."
#^ "Return", not "Will return"
cool(tray) = tray

"Return the tray and updates the oven."
#^ "update", not "updates"
take!(oven) = oven

"Returns the tray if it is done. If not, returns `nothing`."
#^ "Return"
peek(oven) = oven

"Also works on racks."
#^ not an imperative
fill!(rack) = rack

"Return the baked tray."
bake(tray) = tray

"Given a tray, compute the baking time."
minutes(tray) = 1

"Return the cooled tray."
cool(tray) = tray

"Return the tray and update the oven."
take!(oven) = oven

"Return the tray if it is done. If not, return `nothing`."
peek(oven) = oven

"Also works on racks."
fill!(rack) = rack

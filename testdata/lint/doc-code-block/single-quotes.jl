module Oven
    "Bake the tray.

    It takes the heat that the oven has, and
    #^ only triple quotes
    as long as it needs"
    bake(tray) = tray

    "
    Cool the tray.
    #^ only triple quotes
    "
    cool(tray) = tray

    "    turn(tray, angle)

Turn the tray, like this:

    turn it over
"
    turn(tray, angle) = tray

    "
    rest(tray) -> Tray or nothing
    "
    rest(tray) = tray

    "Weigh the tray.

    # Arguments
    #^ only triple quotes
    - `tray`: a full one"
    weigh(tray) = tray
end

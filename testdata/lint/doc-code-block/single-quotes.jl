module Oven
    "Bake the tray.

    It takes the heat that the oven has, and
    #^:5-44 only triple quotes
    as long as it needs"
    bake(tray) = tray

    "
    Cool the tray.
    #^:5-18 only triple quotes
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
    #^:5-15 only triple quotes
    - `tray`: a full one"
    weigh(tray) = tray
end

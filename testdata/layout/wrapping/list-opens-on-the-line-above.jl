function bake(tray, loaves)
    length(tray) == length(loaves) ||
        throw(DimensionMismatch("every loaf needs a place of its own on the tray in the oven"))
    return tray
end
bake(tray::Tray, oven::Oven) =
    bake_with_steam(loaves_on(tray), temperature_of(oven), minutes_for(tray), humidity_of(oven))
is_ready(tray) || # a comment holds the break in place
    throw(DimensionMismatch("every loaf needs a place of its own on the tray in the hot oven"))
length(the_tray_on_the_upper_shelf) == length(the_loaves_in_the_basket) + spare_places(tray) ||
    throw(DimensionMismatch("every loaf needs a place of its own on the tray in the hot oven"))
is_warm(oven) &&
    is_ready(tray) &&
    bake_with_steam(loaves_on(tray), temperature_of(oven), minutes_for(tray), humidity_of(oven))
is_warm(oven) &&
    is_ready(tray) &&
    bake_with_steam(loaves_on(tray), temperature_of(oven), minutes_for(tray), humidity_of(oven), far_too_long_to_stay(oven))

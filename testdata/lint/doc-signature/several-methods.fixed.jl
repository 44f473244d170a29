module Kitchen
"Look up `k` on a shelf."
find(::Nothing, k) = nothing
find(shelf::Dict, k) = shelf[k]

"""
    weigh(loaf::Loaf)

Weigh a loaf.
"""
weigh(loaf::Loaf) = loaf.grams
"""
    weigh(tray::Tray)

Weigh a tray.
"""
weigh(tray::Tray) = tray.grams

"""
    Base.length(tray::Tray)

Count the loaves.
"""
Base.length(tray::Tray) = tray.count
Base.length(shop::Shop) = shop.count
end

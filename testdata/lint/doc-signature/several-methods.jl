module Kitchen
"Look up `k` on a shelf."
#^:2-24 does not open with a signature
find(::Nothing, k) = nothing
find(shelf::Dict, k) = shelf[k]

"Weigh a loaf."
#^:2-14 does not open with a signature
weigh(loaf::Loaf) = loaf.grams
"""
    weigh(tray::Tray)

Weigh a tray.
"""
weigh(tray::Tray) = tray.grams

"Count the loaves."
#^:2-18 does not open with a signature
Base.length(tray::Tray) = tray.count
Base.length(shop::Shop) = shop.count
end

struct Tray
    loaf_count::Int
    width1::Int
    width2::Int
end
count_of(tray::Tray) = tray.loaf_count
width(tray::Tray) = tray.width

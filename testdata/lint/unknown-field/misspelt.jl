struct Tray
    loaf_count::Int
    width1::Int
    width2::Int
end
count_of(tray::Tray) = tray.loafCount
#^ `loafCount`
width(tray::Tray) = tray.width
#^ `width`

struct Tray
    loaf_count::Int
    width1::Int
    width2::Int
end
count_of(tray::Tray) = tray.loafCount
#^:29-37 `loafCount`
width(tray::Tray) = tray.width
#^:26-30 `width`

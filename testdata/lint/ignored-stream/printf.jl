using Printf
function Base.show(io::IO, tray::Tray)
    @printf("%d loaves", tray.loaves)
    #^:5-11 not to `io`
    @printf(io, "%d rolls", tray.rolls)
end

using Printf
function Base.show(io::IO, tray::Tray)
    @printf("%d loaves", tray.loaves)
    #^ not to `io`
    @printf(io, "%d rolls", tray.rolls)
end

function Base.show(io::IO, ::MIME"text/plain", tray::Tray)
    println("A tray with")
    #^ not to `io`
    show(tray.loaves)
    #^
    println()
    #^
    println(io)
    print(IOContext(io, :compact => true), "done")
    sprint(() -> print("captured"))
end
Base.showerror(::IO, ::Burnt) = print("burnt")
#^ the method's stream
report(io::IO, tray) = println("reporting")
Base.show(io::IO, ::MIME"text/html", tray::Tray) = show(tray)
#^

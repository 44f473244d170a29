function Base.show(io::IO, ::MIME"text/plain", tray::Tray)
    println("A tray with")
    #^:5-11 not to `io`
    show(tray.loaves)
    #^:5-8
    println()
    #^:5-11
    println(io)
    print(IOContext(io, :compact => true), "done")
    sprint(() -> print("captured"))
end
Base.showerror(::IO, ::Burnt) = print("burnt")
#^:33-37 the method's stream
report(io::IO, tray) = println("reporting")
Base.show(io::IO, ::MIME"text/html", tray::Tray) = show(tray)
#^:52-55

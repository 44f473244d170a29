raw"Return ``\alpha``."
#^:1-23 with a prefix
alpha() = 1

if Sys.iswindows()
    "Return the drive."
    #^:5-23 this kind of block
    drive() = "C"
end

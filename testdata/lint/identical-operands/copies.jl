layout(deep) = deep ? "TCBa" : "TCBa"
#^:32-37 both branches
function adopt!(a, size, i, signal)
    a.size = a.size
    #^:14-19 both sides of `=`
    a[i], a[1] = a[i], a[1]
    #^:18-27 `a[i], a[1]`
    a[i] = a[i]
    a[i] += a[i]
    signal[] = signal[]
    b = b
    return b isa Int ? width(b) : width(b)
end

module Switch
struct Fast end
struct Exact end
function steps()
    mode = Fast()
    mode == Exact() ? 100 : 10
end
steps(mode::Fast) = mode == Exact() ? 100 : 10
#^:21-35 never equals
end

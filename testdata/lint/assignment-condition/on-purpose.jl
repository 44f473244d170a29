if (found = search(x))
    ready && (n = 0)
    ready && (done = true) && return
elseif (m = match(pattern, x)) !== nothing
    ok = true && ready
end
while (n -= 1) > 0 && f(limit = 1)
end
y = ready ? (n = 1) : (n = 2)
template = :(if (n = 0) end)

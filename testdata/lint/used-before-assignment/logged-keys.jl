function mirror(z)
    w = conj(z)
    @debug "mirrored" conj(z) = w
    return w
end

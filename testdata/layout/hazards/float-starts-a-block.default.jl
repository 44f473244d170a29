for a in s
    0.5
end

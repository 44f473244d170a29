total = 0
last = 0
const limit = 3
for i in 1:3
    total += i
#^:5-9 `total`
    last = i
#^:5-8 `last`
    limit = later = i
end
for last in 1:3
    local total = last
end
let
    for i in 1:3
        total = i
    end
end
later = 1

@warn("The oven is cold, ", "so the bread waits.")
#^:7-49 `@warn` takes only the first string
@info "Baked " count " loaves"
#^:7-30 `@info`
@info "Baked" count
@info "Baked: " count
@printf "%s " "text"

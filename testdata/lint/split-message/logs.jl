@warn("The oven is cold, ", "so the bread waits.")
#^ `@warn` takes only the first string
@info "Baked " count " loaves"
#^ `@info`
@info "Baked" count
@info "Baked: " count
@printf "%s " "text"

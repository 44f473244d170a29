@warn("The oven is cold, " * "so the bread waits.")
@info "Baked " count " loaves"
@info "Baked" count
@info "Baked: " count
@printf "%s " "text"

tolerance_for_the_retraction = multiplier_of_the_last_retraction == 0 ? sqrt(machine_epsilon) * the_relative_multiplier : 0
updated_registry_of_the_user = isfile(path_of_the_updated_registry) ? parse_file(path_of_the_updated_registry_on_the_disk) : nothing
storage = all(column -> column.kind === text_kind, columns_of_the_table) && is_packed(the_table) ? Packed(columns) : Loose(columns)

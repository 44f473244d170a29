selected_block_of_the_stiffness_matrix =
    assembled_global_stiffness_matrix[free_row_ids, free_column_ids]
first_result_name, second_result_name, third_result_name =
    first_value, second_value, third_value
settings.solver.linear.preconditioner.maximum_fill_level =
    defaults.solver.linear.preconditioner.level
function run(io)
    first_customer_name[], first_customer_address[] =
        read_name_and_address_from_order_form!(io)
    return nothing
end
function run(io)
    if is_open(io)
        order_of_the_first_customer[:address] =
            read_name_and_address_from_the_order_form!(io)
    end
    return nothing
end
shelf.items = combine(
    first_measurement, second_measurement, third_measurement, last_measure
)
shelf.total_weight +=
    weight_of_the_loaves(tray) + weight_of_the_rolls(tray) + weight_of(tray)

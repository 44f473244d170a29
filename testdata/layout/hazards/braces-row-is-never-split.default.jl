a_rather_long_name_that_pushes_the_line_towards_the_limit = {a_rather_long_name_that_pushes_the_line_towards_the_limit second_element the_third_element_of_the_row}
x = {
    a if b
        c
    end
}

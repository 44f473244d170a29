a=1where'c'
b=[x +#=
=#y]
@m x +#= c =#y z=1
c=(x +#= c =#y)
export $first_of_the_exported_names, $second_of_the_exported_names, third, $(the_fourth_name)
d = (the_chosen_element_of_the_view for element in @view(the_vector_of_elements[2:end]) if element > lowest_bound)

for position_on_the_tray in first_free_position:(number_of_loaves_on_the_tray - number_of_burnt_loaves)
    turn(position_on_the_tray)
end
positions_on_the_tray = first_free_position:number_of_loaves_on_the_tray - number_of_burnt_loaves
crusts = brown(loaves_of_the_day, (first_free_position + number_of_burnt_loaves):last_free_position)

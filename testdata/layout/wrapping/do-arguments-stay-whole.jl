totals = mapreduce(vcat, zip(loaves_of_the_day, trays_of_the_day)) do (loaf_of_the_day, tray_of_the_day)
    weigh(loaf_of_the_day, tray_of_the_day)
end
totals_of_all_the_loaves_that_were_baked_in_the_morning = map(pairs) do (loaf_of_the_day, tray_of_the_day)
    weigh(loaf_of_the_day, tray_of_the_day)
end

first_parameters, last_parameters = unwrap(first_method.signature).parameters,
    unwrap(the_very_last_of_the_methods.signature).parameters

function bracket(low, high)
    low < high || throw(ArgumentError)
    #^:25-37 throws the type `ArgumentError`
    problem = DomainError(low)
    low > 0 || throw(problem)
end

function first_of(v)
    begin
        return v[1]
    end
    v[2]
    #^:5-8 never runs
end

function refuse(v)
    Base.error("no")
    v[1]
    #^:5-8 never runs
end

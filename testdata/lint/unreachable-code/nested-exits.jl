function first_of(v)
    begin
        return v[1]
    end
    v[2]
    #^:5-8 never runs
end

function refuse(v)
    log(v)
    Base.error("no")
    v[1]
    #^:5-8 never runs
end

function switched_off(v)
    error("not implemented")
    v[1]
end

function configure!(model, limit)
    model <= Setting(:periods, 40)
    model <= length(limit)
#^:5-26 nothing takes the value
    limit <= 3
#^:5-14 nothing takes the value
    return model
end

function animate(steps)
    for step in steps
        if step.is_shown
            figure = draw(step)
            save(step.file, figure)
            figure
        end
        if step.is_last
            step
#^:13-16 nothing takes the value of `step`
        end
    end
end

function check_within(region, parent)
    in(region, parent; throw = true)
    return region
end

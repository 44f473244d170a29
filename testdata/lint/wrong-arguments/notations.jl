module Notations
struct Gaussian end
macro model(definition)
    esc(rewrite(definition))
end
@model function noisy(y)
    y ~ Gaussian(0, 1)
end

macro cfun_str(prototype)
    esc(wrapper(prototype))
end
cfun"void mat_scale_rows(mat a, double by, long precision)"
scale_rows!(a, by) = scale_rows!(a, by, 53)
end

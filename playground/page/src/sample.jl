module Bakery

struct Loaf
    grams::Float64
end

"""
    mean_weight(loaves)

Returns the mean weight of `loaves`.
"""
mean_weight(loaves)=sum(loaf->loaf.grams,loaves)/lenght(loaves)

is_heavy(loaf::Loaf;limit=800.) = loaf.gram>limit

end

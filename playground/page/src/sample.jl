struct Loaf
    name::String
    grams::Float64
end

"""
    mean_weight(loaves)

Returns the mean weight of `loaves`.
"""
function mean_weight(loaves)
  total=sum(loaf->loaf.grams,loaves)
  return total/lenght(loaves)
end

is_heavy(loaf::Loaf;limit=800.) = loaf.gram>limit

module Algebra
export Space
Space(ring) = Generic.Space(ring)
module Generic
using ..Algebra
Space(ring) = (ring,)
end
end

module Trays
later() = var""()
var""(; kw...) = 1
end

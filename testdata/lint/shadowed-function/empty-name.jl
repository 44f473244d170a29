module Trays
struct Tray end
var""(::Tray) = 1
end

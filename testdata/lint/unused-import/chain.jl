module Outer
using Dates: Hour
start() = 1
module Inner
using ..Outer: Hour
#^ `Hour`
stop() = 2
end
end

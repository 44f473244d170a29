module Outer
using Dates: Hour
start() = 1
module Inner
using ..Outer: Hour
#^:16-19 `Hour`
stop() = 2
end
end

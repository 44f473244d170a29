for a in s.5end

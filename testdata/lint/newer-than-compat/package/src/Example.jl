module Example
end

function tidy!(shelf, extra)
    rest = trim_to_length!(shelf.items, extra); combine!(+, shelf.items, extra.items); restock!(shelf, rest)
    return shelf
end
begin
    "Not a docstring, thanks to its semicolon, which therefore stays"; restock!(shelf, the_rest_of_it)
end

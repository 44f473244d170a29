"""
```julia
menu(shop)
```
lists the loaves
#^:1-5 opens with "lists"
"""
menu(shop) = shop.loaves

"""
    prices(shop)

lists the prices, while
#^:1-5 opens with "lists"

    prices(shop, loaf)

gives one of them.
"""
prices(shop) = shop.prices

"""
    stock(shop)

returns the stock.
#^:1-7 "return"
"""
stock(shop) = shop.stock

"recursively sorts the shelves."
#^:14-18 "sort"
tidy(shop) = shop

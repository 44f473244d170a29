"""
```julia
menu(shop)
```
lists the loaves
#^ opens with "lists"
"""
menu(shop) = shop.loaves

"""
    prices(shop)

lists the prices, while
#^ opens with "lists"

    prices(shop, loaf)

gives one of them.
"""
prices(shop) = shop.prices

"""
    stock(shop)

returns the stock.
#^ "return"
"""
stock(shop) = shop.stock

"recursively sorts the shelves."
#^ "sort"
tidy(shop) = shop

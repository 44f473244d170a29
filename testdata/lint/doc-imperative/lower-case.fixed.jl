"""
```julia
menu(shop)
```
lists the loaves
"""
menu(shop) = shop.loaves

"""
    prices(shop)

lists the prices, while

    prices(shop, loaf)

gives one of them.
"""
prices(shop) = shop.prices

"""
    stock(shop)

Return the stock.
"""
stock(shop) = shop.stock

"Recursively sort the shelves."
tidy(shop) = shop

url = (kind == "pm" && (kind = "pm10")) || kind == "dust" ? air : weather
#^:30-30 assigns to `kind`

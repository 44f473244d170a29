url = (kind == "pm" && (kind = "pm10")) || kind == "dust" ? air : weather
#^ assigns to `kind`

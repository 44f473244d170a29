function describe(x)
    if x < 0
        word = "negative"
        code = 1
    elseif x > 0
        word = "positive"
        code = 2
    else
        code = 0
    end
    return word, code
#^:12-15 `word`
end

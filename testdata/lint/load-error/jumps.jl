function twice()
    @label again
    @label again
    #^:5-16 already on line 2
    @goto again
end
function enter()
    @goto inside
    #^:5-16 into a `try`
    try
        @label inside
    catch
    end
end
function leave()
    try
        @goto out
        #^:9-17 has a `finally`
    finally
    end
    @label out
end
function retry_once()
    @label start
    try
        @goto done
    catch
        @goto start
    end
    @label done
    inner = () -> (@label done)
    @static if Sys.iswindows()
        @label last
    else
        @label last
    end
    return inner
end
macro finish()
    return esc(:(@label finish))
end
function skip_ahead()
    @goto finish
    @finish
end

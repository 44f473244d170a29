struct SealedError <: Exception end
struct MissingFileError <: Exception end

Base.iterate(::Sealed) = SealedError()
#^:26-38 `SealedError`

area(shape::Circle) = shape.r^2
area(shape::Line) = ArgumentError("a line has none")
#^:21-52 `ArgumentError`

function volume(shape)
    return ErrorException("not implemented")
    #^:12-44 `ErrorException`
end

not_positive(x) = DomainError(x, "must be positive")
check_size(x::Int) = check_size(float(x))
check_size(x) = DomainError(x)
complaint(x) = ArgumentError("$x is not supported")
use(x) = throw(complaint(x))
fault(x) = x > 0 ? nothing : DomainError(x)
Shapes.check_point(::Disc, p) = p > 0 ? nothing : DomainError(p)

function load(path)
    if isfile(path)
        open(path)
    else
        return MissingFileError(path)
    end
end

package dev.julienne.pkg;

/** A global variable, function, type, macro or module. An import of it equals the original. */
public record Global(JuliaModule owner, String name) {
    @Override
    public boolean equals(Object other) {
        return other instanceof Global that && owner.equals(that.owner) && name.equals(that.name);
    }

    @Override
    public int hashCode() {
        return owner.hashCode() * 31 + name.hashCode();
    }

    @Override
    public String toString() {
        return owner.fullName() + "." + name;
    }
}

package dev.julienne.types.internal;

import dev.julienne.outline.TypeDeclaration;
import dev.julienne.types.Feasibility;
import dev.julienne.types.JuliaType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A resolved type, or a value among a type's arguments. Immutable. */
final class Ty implements JuliaType {
    static final Ty UNKNOWN = new Ty(Sort.UNKNOWN, null, List.of(), List.of(), false, false);

    enum Sort {
        UNKNOWN,
        /** It comes from a package whose source is not at hand. Its label is its name. */
        FOREIGN,
        /** A named type with its first arguments. A named tuple has a label for each. */
        NAMED,
        /** The arguments are its members. */
        UNION,
        /** The {@code 2} of {@code Array{T, 2}}, as its label. */
        VALUE
    }

    final Sort sort;
    final @Nullable NamedType named;
    final List<Ty> arguments;
    final List<String> labels;
    /** As an argument, whether it stands for any subtype, as in {@code Vector{<:Real}}. */
    final boolean isBound;
    private final boolean isGuess;

    private Ty(Sort sort, @Nullable NamedType named, List<Ty> arguments, List<String> labels,
            boolean isBound, boolean isGuess) {
        this.sort = sort;
        this.named = named;
        this.arguments = arguments;
        this.labels = labels;
        this.isBound = isBound;
        this.isGuess = isGuess;
    }

    static Ty of(NamedType named, List<Ty> arguments) {
        return new Ty(Sort.NAMED, named, arguments, List.of(), false, false);
    }

    static Ty foreign(String name) {
        return new Ty(Sort.FOREIGN, null, List.of(), List.of(name), false, false);
    }

    static Ty value(String text) {
        return new Ty(Sort.VALUE, null, List.of(), List.of(text), false, false);
    }

    static Ty union(List<Ty> types) {
        List<Ty> members = new ArrayList<>(types.size());
        boolean isBound = false;
        boolean isGuess = false;
        for (Ty type : types) {
            if (type.sort == Sort.UNKNOWN || type.sort == Sort.VALUE || type.isAny()) {
                return UNKNOWN;
            }
            for (Ty member : type.members()) {
                if (!members.contains(member)) {
                    members.add(member);
                }
            }
            isBound |= type.isBound;
            isGuess |= type.isGuess;
        }
        return members.isEmpty() ? UNKNOWN : members.size() == 1 ? members.get(0)
                : new Ty(Sort.UNION, null, members, List.of(), isBound, isGuess);
    }

    Ty withArguments(List<Ty> others) {
        return new Ty(sort, named, others, labels, isBound, isGuess);
    }

    Ty withFields(List<String> names, List<Ty> types) {
        return new Ty(sort, named, types, names, isBound, isGuess);
    }

    Ty asBound() {
        return isBound || sort == Sort.UNKNOWN ? this
                : new Ty(sort, named, arguments, labels, true, isGuess);
    }

    Ty guessedIf(boolean condition) {
        return !condition || isGuess || sort == Sort.UNKNOWN ? this
                : new Ty(sort, named, arguments, labels, isBound, true);
    }

    /** The members of a union, or else just this. */
    List<Ty> members() {
        return sort == Sort.UNION ? arguments : List.of(this);
    }

    Ty argument(int index) {
        return sort == Sort.NAMED && index < arguments.size() ? arguments.get(index) : UNKNOWN;
    }

    boolean isAny() {
        return named != null && named.is("Any");
    }

    /** As an argument, whether it may be anything. */
    boolean isFree() {
        return sort == Sort.UNKNOWN || (isBound && isAny());
    }

    /** This as an instance of one of its ancestors, with that one's arguments; otherwise null. */
    @Nullable Ty as(NamedType ancestor) {
        int steps = named == null ? -1 : named.ancestors().indexOf(ancestor);
        Ty link = this;
        for (int i = 0; i < steps && link.named != null; i++) {
            link = link.named.resolve(link.named.declaration.supertype(), link.arguments);
        }
        return steps < 0 ? null : link;
    }

    /** What a proof about this type is worth. */
    Feasibility failure() {
        return isGuess ? Feasibility.UNLIKELY : Feasibility.IMPOSSIBLE;
    }

    @Override
    public boolean isKnown() {
        return sort == Sort.UNION || (sort == Sort.NAMED && !isAny());
    }

    @Override
    public @Nullable TypeDeclaration declaration() {
        return named == null ? null : named.declaration;
    }

    @Override
    public String name() {
        return named == null ? "" : named.name();
    }

    @Override
    public boolean isA(String standardType) {
        for (int i = 0; sort == Sort.UNION && i < arguments.size(); i++) {
            if (!arguments.get(i).isA(standardType)) {
                return false;
            }
        }
        return sort == Sort.UNION || (named != null && named.descendsFrom(standardType));
    }

    @Override
    public Feasibility overlaps(JuliaType other) {
        Ty that = (Ty) other;
        return Subtyping.areDisjoint(this, that)
                ? failure().or(that.failure()) : Feasibility.POSSIBLE;
    }

    @Override
    public boolean isGuess() {
        return isGuess;
    }

    @Override
    public List<String> fieldNames() {
        return Properties.namesOf(this);
    }

    @Override
    public Feasibility hasField(String name) {
        return Properties.find(this, name, null);
    }

    @Override
    public Feasibility hasProperty(String name, boolean isAssigned) {
        // Whoever takes a field from `a == b` has a package that makes a constraint of it.
        return isGuess && isA("Bool") ? Feasibility.POSSIBLE
                : Properties.find(this, name, isAssigned ? "setproperty!" : "getproperty");
    }

    @Override
    public Feasibility canAssign(String name, JuliaType value) {
        return Properties.assignment(this, name, (Ty) value);
    }

    @Override
    public Ty propertyType(String name) {
        return Properties.typeOf(this, name);
    }

    @Override
    public Ty elementType() {
        return ElementTypes.elementOf(this);
    }

    @Override
    public Ty instanceType() {
        return named != null && named.is("Type") ? argument(0) : UNKNOWN;
    }

    @Override
    public Feasibility convertsTo(JuliaType other) {
        return Protocols.conversion(this, (Ty) other);
    }

    @Override
    public Feasibility equalsSome(JuliaType other) {
        return Protocols.equality(this, (Ty) other);
    }

    @Override
    public Feasibility supports(String standardFunction) {
        return Protocols.support(this, standardFunction);
    }

    @Override
    public Feasibility isCallable() {
        return Protocols.call(this);
    }

    @Override
    public Feasibility isConcrete() {
        if (isBound || named == null || !named.macros.keepsDefinition() || !labels.isEmpty()) {
            return sort == Sort.UNION && !isBound ? failure() : Feasibility.POSSIBLE;
        }
        boolean hasFreeParameter = arguments.size() < named.declaration.parameters().size();
        for (Ty argument : arguments) {
            hasFreeParameter |= argument.isBound && argument.isAny();
        }
        return named.isAbstract() || hasFreeParameter ? failure() : Feasibility.POSSIBLE;
    }

    @Override
    public String toString() {
        return TypePrinter.print(this);
    }
}

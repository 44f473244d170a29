package dev.julienne.rules.loading;

import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Meaning;
import dev.julienne.pkg.PackageView;
import dev.julienne.rule.Finding;
import dev.julienne.rules.internal.Resolved;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Nodes;
import dev.julienne.view.TypeDefinition;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Fields that a struct cannot have, and annotations that name no type. */
final class MalformedTypes {
    private MalformedTypes() {}

    static void checkStruct(Node struct, Faults faults) {
        TypeDefinition type = TypeDefinition.of(struct);
        Node body = type == null ? null : type.body();
        if (type == null || body == null) {
            return;
        }
        for (Node part = body.part(0); part != null; part = part.nextPart()) {
            if (part.kind() == Kind.RANGE && Nodes.isName(part.part(0))) {
                oneColon(part, "a field", faults);
            }
        }
        Set<String> names = new HashSet<>();
        for (TypeDefinition.Field field : type.fields()) {
            String name = field.name().name();
            // A macro before a name may make anything of it.
            if (name == null || field.node().kind() == Kind.MACRO_CALL) {
                continue;
            }
            if (!names.add(name) && !Nodes.isPlaceholder(field.name())) {
                faults.add(field.name(), "there is already a field `" + name + "`");
            }
            checkAnnotation(field.type(), faults);
            attributes(field, struct, faults);
        }
    }

    private static void attributes(TypeDefinition.Field field, Node struct, Faults faults) {
        boolean isConstant = field.node().kind() == Kind.CONST;
        if ((field.defaultValue() == null && !isConstant) || Faults.isUnderMacro(struct, null)) {
            return;
        }
        if (!isConstant) {
            faults.add(Faults.at(field.node(), "the field `" + field.name().name()
                    + "` cannot have a default").withHelp("Put `Base.@kwdef` before the struct"));
        } else if (!struct.children().get(0).is("mutable")) {
            faults.add(field.node(), "only a field of a `mutable struct` can be `const`");
        }
    }

    /** Reports {@code x:T}, which is a range. */
    static void oneColon(Node range, String subject, Faults faults) {
        Node colon = range.operator();
        boolean hasOneAnswer = colon != null && range.part(2) == null && Nodes.isName(range.part(0))
                && (Nodes.isName(range.part(1)) || Nodes.is(range.part(1), Kind.CURLY)
                        || Nodes.is(range.part(1), Kind.FIELD));
        faults.add(Faults.at(range, "`" + range.text() + "` is a range, and cannot be " + subject)
                .withFix(colon != null && hasOneAnswer ? Faults.replace(colon, "::") : null));
    }

    /** Checks the {@code T} of {@code x::T} in a signature or a struct. */
    static void checkAnnotation(@Nullable Node type, Faults faults) {
        if (type == null) {
            return;
        }
        switch (type.kind()) {
            case INTEGER, FLOAT, SIGNED_NUMBER, BOOL, CHAR, STRING ->
                    faults.add(type, "`" + type.text() + "` is a value, and no type");
            case IDENTIFIER -> valueOfBase(type, faults);
            case CURLY -> {
                Node head = type.part(0);
                for (Node member = head != null && head.is("Union") ? head.nextPart() : null;
                        member != null; member = member.nextPart()) {
                    checkAnnotation(member, faults);
                }
            }
            default -> { }
        }
    }

    /** Base exports no type whose name starts with a small letter. */
    private static void valueOfBase(Node type, Faults faults) {
        int first = type.tree().source().byteAt(type.start());
        if (first < 'a' || first > 'z' || !faults.scopes().isForeignGlobal(type)) {
            return;
        }
        String name = type.text();
        PackageView pkg = faults.context().pkg();
        JuliaModule module = pkg.moduleAt(type.start());
        Meaning meaning = pkg.lookup(module, name);
        Global global = meaning.isDefined() ? meaning.global() : null;
        boolean isSingleton = name.equals("nothing") || name.equals("missing");
        boolean isAllRead = Resolved.isWhollyRead(module, pkg)
                && module.declarations(name).isEmpty();
        boolean isBases = global != null && global.owner().isStandard()
                && Set.of("Base", "Core").contains(global.owner().name());
        if (isBases && (isSingleton || isAllRead)) {
            String capitalised = Character.toUpperCase(name.charAt(0)) + name.substring(1);
            Finding finding = Faults.at(type, "`" + name + "` is a value, and no type");
            faults.add(isSingleton ? finding.withFix(Faults.replace(type, capitalised))
                    : pkg.lookup(module, capitalised).isDefined()
                            ? finding.withHelp("Did you mean `" + capitalised + "`?") : finding);
        }
    }
}

package dev.julienne.rules.loading;

import dev.julienne.outline.Declaration;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.Resolved;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Nodes;
import dev.julienne.view.TypeDefinition;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Fields that a struct cannot have, and annotations that name no type. */
final class MalformedTypes {
    private static final Set<String> SINGLETONS = Set.of("missing", "nothing");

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
            case IDENTIFIER -> checkName(type, faults);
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

    /** Base exports no type whose name starts with a small letter, and few packages have one. */
    private static void checkName(Node type, Faults faults) {
        int first = type.tree().source().byteAt(type.start());
        RuleContext context = faults.context();
        Global global = first < 'a' || first > 'z' ? null : Resolved.globalAt(type, context);
        if (global == null || !isValue(global, type, context.pkg())) {
            return;
        }
        String name = type.text();
        String capitalised = Character.toUpperCase(name.charAt(0)) + name.substring(1);
        Finding finding = Faults.at(type, "`" + name + "` is a value, and no type");
        if (SINGLETONS.contains(name)) {
            finding = finding.withFix(Faults.replace(type, capitalised));
        } else if (context.pkg().lookupAt(type.start(), capitalised).isDefined()) {
            finding = finding.withHelp("Did you mean `" + capitalised + "`?");
        }
        faults.add(finding);
    }

    private static boolean isValue(Global global, Node name, PackageView pkg) {
        JuliaModule module = pkg.moduleAt(name.start());
        JuliaModule owner = global.owner();
        if (!pkg.lookup(module, name.text()).isDefined()) {
            return false;
        } else if (owner.isStandard()) {
            boolean mayBeHidden = !Resolved.isWhollyRead(module, pkg)
                    || !module.declarations(global.name()).isEmpty();
            return Set.of("Base", "Core").contains(owner.name())
                    && (SINGLETONS.contains(global.name()) || !mayBeHidden);
        }
        // Methods alone may be constructors of a type that comes from elsewhere.
        List<Located<Declaration>> declarations = owner.declarations(global.name());
        return !declarations.isEmpty()
                && declarations.stream()
                        .allMatch(it -> it.entry().sort() == Declaration.Sort.FUNCTION)
                && pkg.knowledge().meaningWithoutOwn(owner, global.name()).isUndefined();
    }
}

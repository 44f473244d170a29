package dev.julienne.rules.code;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.TypeDeclaration;
import dev.julienne.outline.TypeTree;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import dev.julienne.pkg.Role;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.Resolved;
import dev.julienne.rules.internal.english.WordList;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Nodes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Recognises the making of an exception, by what the type's name resolves to. */
final class Exceptions {
    /** Those of Core, Base and the standard libraries. */
    private static final WordList STANDARD = new WordList("""
        ArgumentError AssertionError BoundsError CanonicalIndexError
        CapturedException CompositeException ConcurrencyViolationError DimensionMismatch DivideError
        DomainError EOFError ErrorException Exception FieldError IOError InexactError InitError
        InterruptException InvalidStateException KeyError LAPACKException LoadError MethodError
        MissingException NoPivotException OutOfMemoryError OverflowError ParseError PosDefException
        ProcessExitedException ProcessFailedException RankDeficientException ReadOnlyMemoryError
        RemoteException SingularException StackOverflowError StringIndexError SystemError
        TaskFailedException TypeError UndefKeywordError UndefRefError UndefVarError
        ZeroPivotException
        """);
    private static final int DEEPEST_SUPERTYPE = 20;

    private Exceptions() {}

    /** The name of the type if the node is a call such as {@code ArgumentError(...)}; else null. */
    static @Nullable String madeBy(@Nullable Node node, RuleContext context) {
        Node callee = node != null && node.kind() == Kind.CALL ? node.part(0) : null;
        Global type = callee == null ? null : Resolved.globalAt(callee, context);
        return type != null && isException(type, context.pkg()) ? type.name() : null;
    }

    /** Whether Julia or the package has an exception, or a subtype, under the callee's name. */
    static boolean mayBeNamed(Node call, PackageView pkg) {
        String name = String.valueOf(Nodes.lastName(call.part(0)));
        if (STANDARD.contains(name) || hasSubtypeNamed(pkg.program(), name)) {
            return true;
        }
        return pkg.role() != Role.SOURCE && !pkg.sourcePrograms().isEmpty()
                && hasSubtypeNamed(pkg.sourcePrograms().get(0), name);
    }

    private static boolean hasSubtypeNamed(Program program, String name) {
        List<Located<Declaration>> declarations = program.declarationsNamed(name);
        TypeDeclaration type = declarations.isEmpty() ? null : declarations.get(0).entry().type();
        return type != null && !type.supertype().equals(TypeTree.ANY);
    }

    static boolean isException(@Nullable Global type, PackageView pkg) {
        Global current = type;
        for (int depth = 0; current != null && depth < DEEPEST_SUPERTYPE; depth++) {
            if (current.owner().isStandard()) {
                return STANDARD.contains(current.name());
            }
            current = supertypeOf(current, pkg);
        }
        return false;
    }

    private static @Nullable Global supertypeOf(Global type, PackageView pkg) {
        TypeDeclaration declaration = Resolved.typeOf(type);
        List<List<String>> names = new ArrayList<>();
        if (declaration != null) {
            declaration.supertype().collectNames(names);
        }
        return names.isEmpty() ? null : pkg.lookup(type.owner(), names.get(0)).global();
    }
}

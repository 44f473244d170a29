package dev.julienne.rules.internal;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Method;
import dev.julienne.outline.TypeDeclaration;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Role;
import dev.julienne.rule.RuleContext;
import dev.julienne.scope.Reference;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.view.Call;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Nodes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Goes from a name in the code to the global that it means, and on to its definitions. */
public final class Resolved {
    private Resolved() {}

    /** What {@code f}, {@code A.f} or {@code T{S}} likely means; null for a local, or no name. */
    public static @Nullable Global globalAt(Node name, RuleContext context) {
        Node head = name.kind() == Kind.CURLY ? name.part(0) : name;
        List<String> path = Nodes.path(head);
        if (head == null || path.isEmpty()) {
            return null;
        }
        Node first = Nodes.unwrap(head);
        while (first.kind() == Kind.FIELD) {
            first = Objects.requireNonNull(first.part(0));
        }
        Reference reference = context.scopes().referenceAt(first);
        PackageView pkg = context.pkg();
        return reference != null && !reference.binding().isGlobal()
                ? null : pkg.lookup(pkg.moduleAt(name.start()), path).global();
    }

    /** Whether the name likely means a global of Core, Base or a standard library. */
    public static boolean isStandard(Node name, RuleContext context) {
        Global global = globalAt(name, context);
        return global != null && global.owner().isStandard();
    }

    /** Whether its source shows a type; in Julia itself, exactly the types have capitals. */
    public static boolean isType(@Nullable Global global) {
        if (global == null) {
            return false;
        }
        return typeOf(global) != null
                || (global.owner().isStandard() && isCapitalized(global.name()));
    }

    /** Its definition as a type, which comes before any of its constructors; null if none. */
    public static @Nullable TypeDeclaration typeOf(Global global) {
        List<Located<Declaration>> declarations = global.owner().declarations(global.name());
        return declarations.isEmpty() ? null : declarations.get(0).entry().type();
    }

    /** By custom a type's name is, which is all there is to go by if its source is not at hand. */
    public static boolean isCapitalized(String name) {
        return !name.isEmpty() && Character.isUpperCase(name.codePointAt(0));
    }

    /** Whether no unread file, nor whatever includes this one, can hide a name of Base's. */
    public static boolean isWhollyRead(JuliaModule module, PackageView pkg) {
        return (!module.isMain() || pkg.role() != Role.UNKNOWN)
                && pkg.knowledge().knowsFilesOf(module).isYes();
    }

    /** The methods among the declarations of a global. */
    public static List<Method> methodsOf(Global function, PackageView pkg) {
        List<Method> methods = new ArrayList<>();
        for (Located<Declaration> declaration : pkg.declarationsOf(function)) {
            Method method = declaration.entry().method();
            if (method != null && declaration.entry().sort() == Declaration.Sort.FUNCTION) {
                methods.add(method);
            }
        }
        return methods;
    }

    /** False if the name is called, with a count or a keyword that no written method takes. */
    public static boolean mayFitCall(Global function, Node name, PackageView pkg) {
        Call call = Call.of(name.parent());
        List<Method> methods = methodsOf(function, pkg);
        if (call == null || !call.callee().equals(name) || methods.isEmpty() || isType(function)
                || Nodes.is(call.node().parent(), Kind.DO)) {
            return true;
        }
        List<Node> arguments = call.arguments();
        boolean hasSplat = arguments.stream().anyMatch(it -> it.kind() == Kind.SPLAT);
        return methods.stream().anyMatch(method -> (hasSplat || method.takes(arguments.size()))
                && call.keywords().stream().allMatch(keyword -> keyword.name() == null
                        || method.takesKeyword(String.valueOf(Nodes.lastName(keyword.name())))));
    }

    /** The node of a declaration's name. It parses another file, so ask only for a finding. */
    public static @Nullable Node nameOf(Located<Declaration> declaration, RuleContext context) {
        SyntaxTree tree = declaration.file().equals(context.pkg().file()) ? context.tree()
                : context.memo(OtherTrees.class, () -> new OtherTrees(new HashMap<>())).trees()
                        .computeIfAbsent(declaration.file(), context::parse);
        if (tree == null) {
            return null;
        }
        List<Node> leaves = tree.leaves();
        int low = 0;
        for (int high = leaves.size() - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (leaves.get(middle).end() <= declaration.entry().place().start()) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < leaves.size() && declaration.entry().name().equals(leaves.get(low).name())
                ? leaves.get(low) : null;
    }

    /** The code of a declared method, on the terms of {@link #nameOf}. */
    public static @Nullable FunctionDefinition methodAt(
            Located<Declaration> declaration, RuleContext context) {
        Node outer = declaration.entry().method() == null ? null : nameOf(declaration, context);
        while (outer != null && outer.kind() != Kind.FUNCTION
                && outer.kind() != Kind.SHORT_FUNCTION) {
            outer = outer.parent();
        }
        return FunctionDefinition.of(outer);
    }

    private record OtherTrees(Map<Path, SyntaxTree> trees) {}
}

package dev.julienne.rules.docstrings;

import dev.julienne.docs.Docstring;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.Meaning;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Resolved;
import dev.julienne.rules.internal.english.WordList;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Place;
import dev.julienne.scope.Scope;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.text.Edit;
import dev.julienne.view.Definition;
import dev.julienne.view.Signature;
import dev.julienne.view.TypeDefinition;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds dollar signs that were meant as text. */
public final class DocInterpolation extends BuiltInRule implements FileRule {
    private static final WordList SHELL_VARIABLES = new WordList("""
        CC CFLAGS DISPLAY EDITOR HOME JULIA_BINDIR JULIA_CPU_TARGET JULIA_CPU_THREADS JULIA_DEBUG
        JULIA_DEPOT_PATH JULIA_EDITOR JULIA_HISTORY JULIA_LOAD_PATH JULIA_NUM_THREADS
        JULIA_PKG_DEVDIR JULIA_PKG_SERVER JULIA_PROJECT LANG LD_LIBRARY_PATH PATH PWD SHELL TERM
        TMPDIR USER VISUAL XDG_CACHE_HOME XDG_CONFIG_HOME XDG_DATA_HOME XDG_RUNTIME_DIR
        """);

    public DocInterpolation() {
        super("docstrings", "doc-interpolation");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A `$name` in a docstring will be evaluated, though it was meant as text.",
                """
                Julia evaluates it when the file is loaded, where arguments, type parameters, fields
                and the variables of an example do not exist. The result is an error, or some
                global of that name in the text. The rule flags such names and shell variables such
                as `$HOME`, unless the file defines or imports them.

                The fix writes `\\$`. It is unsafe, as it takes code out of the program.
                """,
                """
                "Print `got $x`."
                report(x) = println("got $x")
                """,
                """
                "Print `got \\$x`."
                report(x) = println("got $x")
                """);
    }

    @Override
    public boolean enabledByDefault() {
        return false;
    }

    @Override
    public void checkFile(RuleContext context) {
        Map<Scope, Set<String>> defined = new HashMap<>();
        for (Docstring docstring : context.docstrings()) {
            Set<String> locals = null;
            for (Node part = docstring.literal().part(0); part != null; part = part.nextPart()) {
                if (part.kind() != Kind.INTERPOLATION) {
                    continue;
                }
                locals = locals == null ? locals(docstring, context) : locals;
                String name = variable(part, locals);
                if (name != null && !isDefinedAt(part, name, context.scopes(), defined)) {
                    report(part, name, context);
                }
            }
        }
    }

    /** The names that live only within a docstring's text or the code that it documents. */
    private static Set<String> locals(Docstring docstring, RuleContext context) {
        Definition definition = Definition.of(docstring.target());
        Signature signature = definition.signature();
        TypeDefinition type = TypeDefinition.of(definition.node());
        Set<String> names = new HashSet<>();
        if (signature != null) {
            signature.argumentNames().forEach(argument -> names.add(argument.name()));
            signature.typeParameters().forEach(parameter -> names.add(parameter.name().name()));
        } else if (type != null) {
            type.fields().forEach(field -> names.add(field.name().name()));
        }
        ExampleVariables.addTo(names, docstring, context.macros());
        return names;
    }

    private static void report(Node interpolation, String name, RuleContext context) {
        // Quotes or backslashes in the expression would need escapes of their own.
        String code = interpolation.text();
        boolean plain = code.indexOf('"') < 0 && code.indexOf('\\') < 0 && code.indexOf('$', 1) < 0;
        Meaning meaning = context.pkg().lookupAt(interpolation.start(), name);
        boolean isGlobal = meaning.isDefined();
        Global global = meaning.global();
        // The package may make the type by an `eval`, or in another file.
        if (global == null ? !isGlobal && meaning.isLikelyDefined()
                : !global.owner().isStandard() && Resolved.isType(global)) {
            return;
        }
        context.report(Finding.at(interpolation,
                        "`" + name + "` is evaluated as the file loads, where it is "
                        + (isGlobal ? "some global of that name" : "not defined"))
                .withHelp("Write `\\$` for a dollar sign")
                .withFix(plain ? Fix.of(Grade.UNSAFE, "Escape the dollar sign",
                        Edit.insert(interpolation.start(), "\\")) : null));
    }

    /** A name in the interpolation that lives only in the documented code or in the text. */
    private static @Nullable String variable(Node interpolation, Set<String> locals) {
        Deque<Node> open = new ArrayDeque<>(interpolation.parts());
        while (!open.isEmpty()) {
            Node node = open.pop();
            String name = node.kind() == Kind.IDENTIFIER ? node.name() : null;
            if (name != null && (locals.contains(name) || SHELL_VARIABLES.contains(name))) {
                return name;
            }
            List<Node> parts = node.parts();
            switch (node.kind()) {
                case PARENS, BINARY, UNARY, INDEX -> open.addAll(parts);
                case FIELD -> open.addAll(parts.subList(0, Math.min(1, parts.size())));
                case CALL -> open.addAll(parts.subList(Math.min(1, parts.size()), parts.size()));
                default -> { }
            }
        }
        return null;
    }

    /** In a quote, the variables around that count: its code may be spliced in among them. */
    private static boolean isDefinedAt(
            Node node, String name, Scopes scopes, Map<Scope, Set<String>> defined) {
        Place place = null;
        for (Node outer = node; outer != null && place == null; outer = outer.parent()) {
            place = scopes.placeOf(outer);
        }
        Scope scope = place == null ? scopes.root() : place.scope();
        while (scope != null
                && !defined.computeIfAbsent(scope, DocInterpolation::written).contains(name)) {
            scope = scope.parent();
        }
        return scope != null;
    }

    private static Set<String> written(Scope scope) {
        Set<String> names = new HashSet<>();
        for (Binding binding : scope.bindings()) {
            if (binding.isWritten()) {
                names.add(binding.name());
            }
        }
        return names;
    }
}

package dev.julienne.rules.code;

import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Resolved;
import dev.julienne.scope.Place;
import dev.julienne.scope.Scope;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.text.Edit;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Nodes;
import dev.julienne.view.Parameter;
import dev.julienne.view.Signature;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds methods of {@code show} that print past the stream which they are given. */
public final class IgnoredStream extends BuiltInRule implements NodeRule {
    private static final Set<String> PRINTERS =
            Set.of("@printf", "print", "println", "printstyled", "show");
    /** Base calls these with the stream that they must write to. */
    private static final Set<String> PROTOCOLS = Set.of("print", "show", "showerror", "summary");

    public IgnoredStream() {
        super("code", "ignored-stream");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A method of `show` prints to the standard output, and not to its stream.",
                """
                It looks right in the REPL, but `repr`, `string`, logs and notebooks lose that part
                of the text. The rule reads the methods of Base's `show`, `print`, `showerror` and
                `summary` whose first argument is an `IO`. It reports a `print`, `println`,
                `printstyled`, `show` or `@printf` that has no stream.

                The unsafe fix passes the method's own.
                """,
                "Base.show(io::IO, tray::Tray) = print(\"a tray\")\n",
                "Base.show(io::IO, tray::Tray) = print(io, \"a tray\")\n");
    }

    @Override
    public Set<Kind> kinds() {
        return EnumSet.of(Kind.CALL, Kind.MACRO_CALL);
    }

    @Override
    public Set<String> names() {
        return PRINTERS;
    }

    @Override
    public void checkNode(Node node, RuleContext context) {
        Node callee = Objects.requireNonNull(node.part(0));
        boolean isShow = "show".equals(Nodes.lastName(callee));
        Place place = lacksStream(node, isShow) ? context.scopes().placeOf(node) : null;
        Scope scope = place == null || !place.isCode() ? null : place.scope().function();
        FunctionDefinition method = scope == null ? null : FunctionDefinition.of(scope.node());
        Parameter stream = method == null ? null : streamOf(method.signature(), context);
        if (stream == null || !Resolved.isStandard(callee, context)) {
            return;
        }
        Node first = node.part(1);
        String name = stream.name();
        Finding finding = Finding.at(callee, "this prints to the standard output, and not to"
                + (name == null ? " the method's stream" : " `" + name + "`"));
        if (name == null || Nodes.isPlaceholder(Objects.requireNonNull(stream.nameNode()))) {
            context.report(finding.withHelp("Name the stream, and pass it first"));
        } else if (node.kind() == Kind.MACRO_CALL || (isShow && Nodes.isName(first))) {
            // With the stream, `show(x)` may come back to this very method.
            context.report(finding.withHelp("Pass `" + name + "` first"));
        } else {
            boolean isFirst = first != null && first.kind() != Kind.PARAMETERS;
            context.report(finding.withFix(Fix.of(Grade.UNSAFE, "Pass `" + name + "` first",
                    Edit.insert(first == null ? node.end() - 1 : first.start(),
                            isFirst ? name + ", " : name))));
        }
    }

    /** A lone variable may be the stream of {@code println(io)}, but of no other printer. */
    private static boolean lacksStream(Node call, boolean isShow) {
        Node first = call.part(1);
        if (first == null || first.kind() == Kind.STRING || first.kind() == Kind.CHAR) {
            return true;
        }
        return first.nextPart() == null && first.kind() != Kind.SPLAT
                && (isShow || first.kind() == Kind.BINARY);
    }

    private static @Nullable Parameter streamOf(Signature signature, RuleContext context) {
        Node callee = signature.callee();
        Parameter first = signature.positional().size() < 2 ? null : signature.positional().get(0);
        return callee != null && first != null && "IO".equals(Nodes.lastName(first.type()))
                && PROTOCOLS.contains(String.valueOf(signature.name()))
                && Resolved.isStandard(callee, context)
                ? first : null;
    }
}

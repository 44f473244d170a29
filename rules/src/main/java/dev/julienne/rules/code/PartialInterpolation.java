package dev.julienne.rules.code;

import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.scope.Reference;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.NameCharacters;
import dev.julienne.syntax.Node;
import dev.julienne.text.Edit;
import dev.julienne.text.SourceText;
import dev.julienne.view.Nodes;
import java.util.EnumSet;
import java.util.Set;

/** Finds a {@code $name} in a string that was meant to take in what follows it. */
public final class PartialInterpolation extends BuiltInRule implements NodeRule {
    /** Base's functions whose results messages show, and whose own names they do not. */
    private static final Set<String> PROPERTIES = Set.of("axes", "eltype", "first", "keys", "last",
            "length", "nameof", "ndims", "repr", "size", "string", "summary", "typeof");

    public PartialInterpolation() {
        super("code", "partial-interpolation");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A `$name` in a string leaves out the field or the call after it.",
                """
                Without parentheses, `$` takes only the name, so `"$tray.size"` shows the whole tray
                and then the text `.size`. The rule reports a field that the variable's declared
                type has, or that the same function reads from it, and a call such as
                `"$typeof(x)"`.

                The unsafe fix adds the parentheses.
                """,
                "complain(x) = error(\"cannot bake a $typeof(x)\")\n",
                "complain(x) = error(\"cannot bake a $(typeof(x))\")\n");
    }

    @Override
    public Set<Kind> kinds() {
        return EnumSet.of(Kind.INTERPOLATION);
    }

    @Override
    public void checkNode(Node node, RuleContext context) {
        SourceText source = context.source();
        int next = source.byteAt(node.end());
        Node name = next == '.' || next == '(' ? node.part(0) : null;
        Reference reference = name != null && name.kind() == Kind.IDENTIFIER
                && Nodes.is(node.parent(), Kind.STRING) ? context.scopes().referenceAt(name) : null;
        if (name == null || reference == null || !reference.place().isCode()) {
            return;
        }
        int end = NameCharacters.end(source, node.end() + 1);
        String rest = source.slice(node.end() + 1, end);
        boolean isMistake = next == '('
                ? PROPERTIES.contains(reference.name()) && context.scopes().isForeignGlobal(name)
                : !rest.isEmpty() && hasField(reference, rest, context);
        if (!isMistake) {
            return;
        }
        Finding finding = Finding.at(node, "`" + node.text() + "` takes only the name, and "
                        + (next == '(' ? "the call's parentheses stay" : "`." + rest + "` stays")
                        + " text")
                .withHelp("Put all of it in `$(...)`");
        int after = source.byteAt(end);
        boolean isWhole = next == '(' ? after == ')' : after != '[' && after != '(' && after != '.';
        context.report(!isWhole ? finding
                : finding.withFix(Fix.of(Grade.UNSAFE, "Add the parentheses",
                        Edit.insert(name.start(), "("),
                        Edit.insert(next == '(' ? end + 1 : end, ")"))));
    }

    private static boolean hasField(Reference variable, String field, RuleContext context) {
        if (variable.binding().isGlobal()) {
            return false;
        }
        for (Reference other : variable.binding().references()) {
            Node access = other.node().parent();
            if (Nodes.is(access, Kind.FIELD) && field.equals(Nodes.lastName(access))) {
                return true;
            }
        }
        return context.types().typeOf(variable.node()).fieldNames().contains(field);
    }
}

package dev.julienne.rules.names;

import dev.julienne.macro.Trait;
import dev.julienne.outline.Imported;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.Lines;
import dev.julienne.rules.internal.Trees;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.text.DisplayWidth;
import dev.julienne.text.Edit;
import dev.julienne.text.SourceText;
import dev.julienne.view.Call;
import dev.julienne.view.Conditional;
import dev.julienne.view.Import;
import dev.julienne.view.Nodes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Removes items from the {@code using} and {@code import} statements of one file. */
final class ImportEdits {
    private static final String TITLE = "Remove the import";

    /** The offsets of all items that are to go. */
    private final Set<Integer> gone;
    private final RuleContext context;
    private final SourceText source;

    /** The items of one statement, and the statements of one {@code if}, share a fix. */
    private final Map<Node, @Nullable Fix> fixes = new HashMap<>();

    ImportEdits(Set<Integer> gone, RuleContext context) {
        this.gone = gone;
        this.context = context;
        this.source = context.source();
    }

    /** Null if the item is not to go, or if more would be lost than the name. */
    @Nullable Fix removal(Import statement, Import.Item item) {
        if (!goes(item)) {
            return null;
        }
        boolean isWhole = isEmptied(statement.node());
        Node node = isWhole ? outermostEmptied(statement.node()) : statement.node();
        if (!fixes.containsKey(node)) {
            fixes.put(node, node.text().indexOf('#') >= 0 ? null
                    : isWhole ? removeLines(node) : removeItems(statement));
        }
        return fixes.get(node);
    }

    private boolean goes(Import.Item item) {
        return gone.contains(item.node().start());
    }

    private Node outermostEmptied(Node statement) {
        Node emptied = statement;
        for (Node outer = statement.parent(); outer != null; outer = outer.parent()) {
            boolean isClause = outer.kind() == Kind.BLOCK || outer.kind() == Kind.ELSEIF
                    || outer.kind() == Kind.ELSE;
            if (!isClause && !isEmptied(outer)) {
                break;
            }
            emptied = isClause ? emptied : outer;
        }
        return emptied;
    }

    /** Whether it is an import with no item left, or an {@code if} that holds only such. */
    private boolean isEmptied(Node node) {
        Import statement = Import.of(node);
        if (statement != null) {
            return statement.items().stream().allMatch(this::goes);
        } else if (context.macros().isCall(node, Trait.DROPS_BRANCHES)) {
            return node.parts().size() == 2 && isEmptied(node.parts().get(1));
        }
        Conditional conditional = node.kind() == Kind.IF ? Conditional.of(node) : null;
        if (conditional == null) {
            return false;
        }
        Node otherwise = conditional.otherwise();
        return (otherwise == null || allEmptied(otherwise)) && conditional.branches().stream()
                .allMatch(branch -> hasNoEffect(branch.condition()) && allEmptied(branch.body()));
    }

    private boolean allEmptied(Node block) {
        return block.parts().stream().allMatch(this::isEmptied);
    }

    /** Comparisons, and calls of Julia's own functions that change nothing. */
    private boolean hasNoEffect(Node condition) {
        Call call = Call.of(condition);
        if (call != null) {
            List<String> path = Nodes.path(call.callee());
            PackageView pkg = context.pkg();
            Global callee = path.isEmpty() ? null
                    : pkg.lookup(pkg.moduleAt(condition.start()), path).global();
            if (callee == null || !callee.owner().isStandard() || callee.name().endsWith("!")) {
                return false;
            }
        }
        return condition.kind() != Kind.ASSIGNMENT && condition.kind() != Kind.MACRO_CALL
                && condition.parts().stream().allMatch(this::hasNoEffect);
    }

    private @Nullable Fix removeLines(Node node) {
        int first = source.lineOf(node.start());
        int last = source.lineOf(node.end());
        boolean hasOwnLines = last < source.lineCount()
                && source.slice(source.lineStart(first), source.lineEnd(last)).strip()
                        .equals(node.text());
        if (!hasOwnLines || !Trees.isStatement(node) || emptiesItsBlock(node)
                || unloadsPackage(node) || strandsComment(first, last)) {
            return null;
        }
        boolean isBetweenEmptyLines = first > 1 && textOf(first - 1).isEmpty()
                && last + 1 < source.lineCount() && textOf(last + 1).isEmpty();
        return Fix.of(Grade.UNSAFE, TITLE, Edit.delete(source.lineStart(first),
                source.lineStart(last + (isBetweenEmptyLines ? 2 : 1))));
    }

    /** An empty branch beside one that stays, or an empty {@code try}, takes a person to mend. */
    private boolean emptiesItsBlock(Node node) {
        Node block = node.parent();
        return block != null && block.kind() == Kind.BLOCK && allEmptied(block);
    }

    private boolean strandsComment(int first, int last) {
        String below = textOf(last + 1);
        return first > 1 && textOf(first - 1).startsWith("#") && !below.startsWith("using ")
                && !below.startsWith("import ");
    }

    private String textOf(int line) {
        return source.slice(source.lineStart(line), source.lineEnd(line)).strip();
    }

    /** A package may be loaded for the methods that it adds, or for its {@code __init__}. */
    private boolean unloadsPackage(Node node) {
        PackageView pkg = context.pkg();
        for (Located<Imported> located : pkg.entries(Imported.class)) {
            Imported imported = located.entry();
            int start = imported.place().start();
            if (start >= node.start() && start < node.end() && imported.dots() == 0
                    && !pkg.library(imported.path().get(0)).isStandard()
                    && !staysLoaded(imported.path().get(0))) {
                return true;
            }
        }
        return false;
    }

    /** Another file's single names may be removed in the same run, so they do not count. */
    private boolean staysLoaded(String library) {
        PackageView pkg = context.pkg();
        for (Located<Imported> other : pkg.program().importsThrough(library)) {
            Imported imported = other.entry();
            boolean isWhole = imported.path().size() == 1 || imported.name().equals(library);
            boolean stays = other.file().equals(pkg.file())
                    ? !gone.contains(imported.place().start())
                    : isWhole || pkg.knowledge().isUsed(other.module(), imported.name()).isYes();
            if (stays && imported.dots() == 0 && imported.path().get(0).equals(library)) {
                return true;
            }
        }
        return library.equals(pkg.home().name());
    }

    /** The names that stay keep their lines. */
    private @Nullable Fix removeItems(Import statement) {
        List<Import.Item> items = statement.items();
        if (statement.source() == null && unloadsPackage(statement.node())) {
            return null;
        }
        List<Edit> edits = new ArrayList<>();
        int kept = -1;
        for (int i = 0; i < items.size(); i++) {
            if (goes(items.get(i))) {
                continue;
            } else if (kept + 1 < i) {
                int start = items.get(i).node().start();
                edits.add(kept < 0 ? removeLeading(statement, items.get(i).node())
                        : new Edit(items.get(kept).node().end(), start, widestGap(items, kept, i)));
            }
            kept = i;
        }
        if (kept + 1 < items.size()) {
            edits.add(Edit.delete(items.get(kept).node().end(), statement.node().end()));
        }
        return Fix.of(Grade.UNSAFE, TITLE, edits);
    }

    /** The first name that stays moves up to the colon, if its line fits there. */
    private Edit removeLeading(Import statement, Node kept) {
        int start = statement.items().get(0).node().start();
        int width = DisplayWidth.of(source.bytes(), Lines.start(source, start), start)
                + DisplayWidth.of(source.bytes(), kept.start(), Lines.end(source, kept.start()));
        boolean isBelow = Lines.countBreaks(source, start, kept.start()) > 0;
        if (!isBelow || width <= context.lineLength() || statement.source() == null
                || Lines.indentBefore(source, start) != null) {
            return Edit.delete(start, kept.start());
        }
        return new Edit(Lines.trimBlanks(source.bytes(), 0, start), kept.start(),
                context.newline() + Lines.indentOfLine(source, kept.start()));
    }

    /** Of the separators between two items, the last that has the most line ends. */
    private String widestGap(List<Import.Item> items, int from, int to) {
        String widest = "";
        int most = 0;
        for (int i = from; i < to; i++) {
            int start = items.get(i).node().end();
            int end = items.get(i + 1).node().start();
            int breaks = Lines.countBreaks(source, start, end);
            if (breaks >= most) {
                most = breaks;
                widest = source.slice(start, end);
            }
        }
        return widest;
    }
}

package dev.julienne.rules.imports;

import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.Fixes;
import dev.julienne.rules.internal.Lines;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.text.Edit;
import dev.julienne.text.SourceText;
import dev.julienne.view.Import;
import java.util.ArrayList;
import java.util.List;

/** Cuts the names of one statement into the author's groups, and sorts each. */
final class NameList {
    private final Node statement;
    private final RuleContext context;
    private final SourceText source;

    private NameList(Node statement, RuleContext context) {
        this.statement = statement;
        this.context = context;
        this.source = context.source();
    }

    /** Reports the first name that is out of place, with one fix for all groups. */
    static void check(Node statement, List<ListedName> names, Grade grade, RuleContext context) {
        if (ListedName.firstMisplaced(names) < 0) {
            return;
        }
        NameList list = new NameList(statement, context);
        Finding finding = null;
        List<Edit> edits = new ArrayList<>();
        for (NameGroup group : list.groups(names)) {
            int misplaced = ListedName.firstMisplaced(group.names());
            if (misplaced >= 0) {
                edits.add(group.sorted());
            }
            if (misplaced >= 0 && finding == null) {
                Node late = group.names().get(misplaced).node();
                finding = Finding.at(late, "`" + late.text() + "` should come before `"
                        + group.names().get(misplaced - 1).node().text() + "`");
            }
        }
        if (finding != null) {
            context.report(list.keepsNames(edits, names.size())
                    ? finding.withFix(Fix.of(grade, "Sort the names", edits)) : finding);
        }
    }

    private List<NameGroup> groups(List<ListedName> names) {
        List<NameGroup> groups = new ArrayList<>();
        int first = 0;
        for (int i = 1; i <= names.size(); i++) {
            if (i == names.size() || partsGroups(names.get(i - 1).node(), names.get(i).node())) {
                addGroups(new NameGroup(names.subList(first, i), context), groups);
                first = i;
            }
        }
        return groups;
    }

    /** Anything between two names but a comma, a line comment and one line end. */
    private boolean partsGroups(Node left, Node right) {
        int comma = Lines.skipBlanks(source, left.end());
        if (source.byteAt(comma) != ',') {
            return true;
        }
        boolean isOnNextLine = Lines.endsLine(source, comma + 1)
                && Lines.countBreaks(source, comma, right.start()) == 1
                && Lines.indentBefore(source, right.start()) != null;
        return !isOnNextLine && Lines.skipBlanks(source, comma + 1) != right.start();
    }

    /** Unless comments can move with their names, each line that has one is a group. */
    private void addGroups(NameGroup run, List<NameGroup> groups) {
        if (run.hasOneNameALine()) {
            groups.add(run);
            return;
        }
        List<ListedName> names = run.names();
        int first = 0;
        int lineFirst = 0;
        for (int i = 0; i < names.size(); i++) {
            if (!run.commentAfter(i).isEmpty()) {
                if (first < lineFirst) {
                    groups.add(new NameGroup(names.subList(first, lineFirst), context));
                }
                groups.add(new NameGroup(names.subList(lineFirst, i + 1), context));
                first = i + 1;
            }
            lineFirst = run.endsLine(i) ? i + 1 : lineFirst;
        }
        if (first < names.size()) {
            groups.add(new NameGroup(names.subList(first, names.size()), context));
        }
    }

    /** An operator may be read otherwise in its new place, as in {@code import Base::, a}. */
    private boolean keepsNames(List<Edit> edits, int count) {
        int start = statement.start();
        int end = Math.max(statement.end(), edits.get(edits.size() - 1).end());
        SyntaxTree tree = Fixes.parseEdited(context, start, end, edits);
        Node sorted = tree.root().part(0);
        if (!tree.errors().isEmpty() || sorted == null || sorted.kind() != statement.kind()) {
            return false;
        }
        List<String> after = spellings(sorted);
        return after.size() == count && after.equals(spellings(statement));
    }

    private static List<String> spellings(Node statement) {
        Import imported = Import.of(statement);
        List<Node> names = imported == null ? statement.parts()
                : imported.items().stream().map(Import.Item::node).toList();
        return names.stream().map(Node::text).sorted().toList();
    }
}

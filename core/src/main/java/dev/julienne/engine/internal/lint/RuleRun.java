package dev.julienne.engine.internal.lint;

import dev.julienne.docs.Docstring;
import dev.julienne.docs.Markdown;
import dev.julienne.docs.Page;
import dev.julienne.engine.Failure;
import dev.julienne.engine.Settings;
import dev.julienne.engine.internal.draft.Draft;
import dev.julienne.engine.internal.draft.DraftLayout;
import dev.julienne.engine.internal.draft.Selection;
import dev.julienne.engine.internal.gate.Refusal;
import dev.julienne.macro.Macros;
import dev.julienne.manual.Manual;
import dev.julienne.outline.Outline;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Reading;
import dev.julienne.pkg.internal.Handover;
import dev.julienne.rule.CommentRule;
import dev.julienne.rule.DocstringRule;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.MarkdownRule;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.Rule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.Suppression;
import dev.julienne.rule.SuppressionRule;
import dev.julienne.scope.Scopes;
import dev.julienne.store.FileView;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.text.SourceText;
import dev.julienne.types.Types;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One rule at work on one draft. Whatever the rule throws ends here. */
final class RuleRun implements RuleContext {
    /** Which of the rule's methods to call. */
    enum Callback { COMMENT, DOCSTRING, PAGE, FILE, SUPPRESSION }

    final ActiveRule active;
    private final Draft draft;
    private final Settings settings;
    private final Neighbours neighbours;
    private final List<Finding> findings = new ArrayList<>(0);
    private @Nullable Map<Path, Suppressions> suppressionsByFile;
    private @Nullable Macros macros;
    private @Nullable Scopes scopes;
    private @Nullable PackageView pkg;
    private @Nullable Types types;
    private @Nullable Failure failure;
    private @Nullable String newline;

    /** Whether the rule has had anything by which it could learn a place in another file. */
    private boolean hasLookedAround;

    /** The rule, if it looks at nodes and has not thrown. */
    private @Nullable NodeRule nodeRule;

    RuleRun(ActiveRule active, Draft draft, Settings settings, Neighbours neighbours) {
        this.active = active;
        this.draft = draft;
        this.settings = settings;
        this.neighbours = neighbours;
        nodeRule = active.nodeRule;
    }

    Rule rule() {
        return active.rule;
    }

    @Nullable Failure failure() {
        return failure;
    }

    boolean hasFindings() {
        return !findings.isEmpty();
    }

    /** As {@link #check}. It is called for most nodes, so it does nothing else. */
    void checkNode(Node node) {
        NodeRule rule = nodeRule;
        if (rule != null) {
            try {
                rule.checkNode(node, this);
            } catch (Throwable thrown) {
                fail(thrown, node.start());
            }
        }
    }

    /** Calls the rule on {@code subject}, which is at {@code offset}, unless it has thrown. */
    void check(Callback callback, Object subject, int offset) {
        if (failure != null) {
            return;
        }
        Rule rule = active.rule;
        try {
            if (callback == Callback.DOCSTRING) {
                ((DocstringRule) rule).checkDocstring((Docstring) subject, this);
            } else if (callback == Callback.PAGE) {
                ((MarkdownRule) rule).checkMarkdown((Page) subject, this);
            } else if (callback == Callback.COMMENT) {
                ((CommentRule) rule).checkComment((Node) subject, this);
            } else if (callback == Callback.FILE) {
                ((FileRule) rule).checkFile(this);
            } else {
                ((SuppressionRule) rule).checkSuppression((Suppression) subject, this);
            }
        } catch (Throwable thrown) {
            fail(thrown, offset);
        }
    }

    void fail(Throwable thrown, int offset) {
        if (thrown instanceof Markdown.NestingException tooDeep) {
            throw Refusal.ofNesting(draft.text, offset, tooDeep);
        } else if (thrown instanceof OutOfMemoryError notTheRulesFault) {
            throw notTheRulesFault;
        }
        nodeRule = null;
        failure = new Failure(Failure.Reason.RULE_THREW, offset,
                "the rule `" + active.id + "` failed here, and skipped the rest of the file: "
                        + thrown, active.id, thrown);
    }

    /** Hands over the findings that the user is to see. */
    void drainTo(List<Found> out, Suppressions suppressions) {
        if (findings.isEmpty()) {
            return;
        }
        for (Found found : new FindingFilter(active, draft, settings, suppressions)
                .shownOf(findings)) {
            if (hasLookedAround) {
                neighbours.noteCitations(found.finding());
            }
            out.add(found);
        }
        findings.clear();
    }

    @Override
    public void report(Finding finding) {
        Fix fix = finding.fix();
        int fixEnd = fix == null ? 0 : fix.edits().get(fix.edits().size() - 1).end();
        if (Math.max(finding.end(), fixEnd) > draft.text.length()) {
            throw new IllegalArgumentException("a finding or its fix lies outside the text");
        }
        findings.add(finding);
    }

    @Override
    public SourceText source() {
        return draft.text;
    }

    @Override
    public SyntaxTree tree() {
        return draft.tree;
    }

    @Override
    public List<Docstring> docstrings() {
        return active.formatting
                ? draft.docstrings() : draft.lintedDocstrings(settings.macros());
    }

    @Override
    public Macros macros() {
        if (macros == null) {
            macros = active.formatting || draft.page != null ? settings.macros()
                    : packageView().macros();
        }
        return macros;
    }

    /** Rules ask at every node, so the answer is kept at hand. */
    @Override
    public Scopes scopes() {
        if (scopes == null) {
            scopes = draft.scopes(macros());
        }
        return scopes;
    }

    @Override
    public PackageView pkg() {
        hasLookedAround = true;
        return packageView();
    }

    private PackageView packageView() {
        if (pkg == null) {
            pkg = draft.memo(PackageView.class, this::readPackage);
        }
        return pkg;
    }

    private PackageView readPackage() {
        Path file = file();
        List<String> defined = settings.definedNames();
        FileView files = neighbours.files(draft.text);
        if (file == null) {
            Outline outline = Outline.of(tree(), draft.scopes(settings.macros()));
            return PackageView.of(outline, reading(), files, defined);
        }
        Handover.Parsed own = new Handover.Parsed(tree(), draft.lastScopes(settings.macros()));
        return Handover.of(files).during(
                file, own, () -> PackageView.of(file, reading(), files, defined));
    }

    @Override
    public Types types() {
        if (types == null) {
            types = RuleContext.super.types();
        }
        return types;
    }

    private Reading reading() {
        return new Reading(draft.tree.dialect(), settings.macros());
    }

    @Override
    public Manual manual() {
        return memo(Manual.class, () -> Manual.of(pkg(), reading(), files()));
    }

    @Override
    public @Nullable Path path() {
        return neighbours.untrackedPath();
    }

    @Override
    public @Nullable Path file() {
        return neighbours.file();
    }

    @Override
    public boolean isInteractive() {
        return neighbours.isInteractive;
    }

    @Override
    public FileView files() {
        hasLookedAround = true;
        return neighbours.files(draft.text);
    }

    @Override
    public <T> T memo(Class<T> type, Supplier<? extends T> maker) {
        hasLookedAround = true;
        return draft.memo(type, maker);
    }

    @Override
    public @Nullable SyntaxTree parse(Path file) {
        SourceText text = files().text(file);
        return text == null ? null : SyntaxTree.parse(text, draft.tree.dialect());
    }

    @Override
    public boolean isSuppressed(Path file, int offset) {
        if (suppressionsByFile == null) {
            suppressionsByFile = new HashMap<>();
        }
        return suppressionsByFile.computeIfAbsent(file, it -> {
            SourceText text = file() == null ? draft.text : files().text(it);
            boolean hasAny = text != null && text.toString().contains(Suppressions.MARK);
            return new Suppressions(new Draft(text != null && hasAny ? text : SourceText.of(""),
                    draft.tree.dialect(), Selection.ALL), settings.macros());
        }).hide(rule(), offset);
    }

    @Override
    public int lineLength() {
        return settings.lineLength();
    }

    @Override
    public int indentWidth() {
        return settings.indentWidth();
    }

    @Override
    public String newline() {
        if (newline == null) {
            newline = DraftLayout.newline(settings, draft.text);
        }
        return newline;
    }

    @Override
    public List<String> option(String name) {
        return settings.ruleOption(active.id, name);
    }

    @Override
    public boolean mayEdit(int start, int end) {
        return draft.mayEdit(start, end);
    }
}

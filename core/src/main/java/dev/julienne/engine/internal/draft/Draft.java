package dev.julienne.engine.internal.draft;

import dev.julienne.docs.Docstring;
import dev.julienne.docs.Page;
import dev.julienne.layout.internal.DisabledRegions;
import dev.julienne.macro.Macros;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.Dialect;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.text.Edit;
import dev.julienne.text.SourceText;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One version of a text on its way through the engine, parsed once. */
public final class Draft {
    public final SourceText text;
    /** For a page, this holds nothing but its {@linkplain PageComments directives}. */
    public final FlatTree tree;
    public final @Nullable Page page;
    public final Selection selection;
    private @Nullable List<Docstring> docstrings;
    private @Nullable List<Docstring> linted;
    private @Nullable DisabledRegions fences;
    private final Map<Class<?>, Object> memos = new HashMap<>();
    private @Nullable DisabledRegions versioned;
    private @Nullable Scopes scopes;

    public Draft(SourceText text, Dialect dialect, Selection selection) {
        this(text, null, dialect, selection);
    }

    private Draft(SourceText text, @Nullable Page page, Dialect dialect, Selection selection) {
        this(text, page,
                FlatTree.parse(page == null ? text : PageComments.of(page, text), dialect),
                selection);
    }

    private Draft(SourceText text, @Nullable Page page, FlatTree tree, Selection selection) {
        this.text = text;
        this.page = page;
        this.tree = tree;
        this.selection = selection;
    }

    /** The draft of a text that has been parsed and resolved already. */
    public static Draft of(Scopes scopes, FlatTree tree, Selection selection) {
        Draft draft = new Draft(tree.source(), null, tree, selection);
        draft.scopes = scopes;
        return draft;
    }

    public static Draft ofPage(SourceText text, Dialect dialect, Selection selection) {
        return new Draft(text, Page.of(text), dialect, selection);
    }

    /** The draft after edits that are in source order. */
    public Draft edited(List<Edit> edits) {
        SourceText result = Edit.apply(text, edits);
        return new Draft(result, page == null ? null : Page.of(result), tree.dialect(),
                selection.after(edits));
    }

    /** A draft with all of the text replaced, which only a full selection allows. */
    public Draft replaced(byte[] bytes) {
        return new Draft(SourceText.of(bytes), tree.dialect(), Selection.ALL);
    }

    public boolean isValid() {
        return page != null || tree.errors().isEmpty();
    }

    /** Those that {@code fmt} lays out, and whose text the gate lets a fix change. */
    public List<Docstring> docstrings() {
        if (docstrings == null) {
            docstrings = Collections.unmodifiableList(Docstring.findAll(tree));
        }
        return docstrings;
    }

    /** Those that {@code lint} reads. A run has only one table of macros. */
    public List<Docstring> lintedDocstrings(Macros macros) {
        if (linted == null) {
            linted = Collections.unmodifiableList(Docstring.findAll(tree, macros));
        }
        return linted;
    }

    /** Walks the tree only if the last scopes were made under another table. */
    public Scopes scopes(Macros macros) {
        if (scopes == null || !scopes.macros().equals(macros)) {
            scopes = Scopes.of(tree, macros);
        }
        return scopes;
    }

    /** The scopes at hand under whichever table, or else new ones under this. */
    public Scopes lastScopes(Macros macros) {
        return scopes != null ? scopes : scopes(macros);
    }

    /** The one fact of this type, which is made on first use. Its maker may ask for others. */
    public <T> T memo(Class<T> type, Supplier<? extends T> maker) {
        Object fact = memos.get(type);
        if (fact == null) {
            fact = maker.get();
            memos.put(type, fact);
        }
        return type.cast(fact);
    }

    /** The first linted docstring that ends after {@code offset}. */
    public @Nullable Docstring docstringFrom(int offset, Macros macros) {
        List<Docstring> all = lintedDocstrings(macros);
        int low = 0;
        int high = all.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (all.get(middle).end() <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < all.size() ? all.get(low) : null;
    }

    public boolean isFencedOff(int start, int end) {
        if (fences == null) {
            fences = DisabledRegions.of(tree);
        }
        return fences.overlaps(start, end);
    }

    public boolean mayEdit(int start, int end) {
        if (versioned == null) {
            versioned = DisabledRegions.ofVersionedText(tree);
        }
        return selection.covers(text, start, end) && !isFencedOff(start, end)
                && !versioned.overlaps(start, end);
    }
}

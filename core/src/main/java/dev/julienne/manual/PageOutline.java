package dev.julienne.manual;

import dev.julienne.docs.Block;
import dev.julienne.docs.Fence;
import dev.julienne.docs.Inline;
import dev.julienne.docs.Inlines;
import dev.julienne.docs.Line;
import dev.julienne.docs.Markdown;
import dev.julienne.docs.Page;
import dev.julienne.outline.Place;
import dev.julienne.store.FileView;
import dev.julienne.store.Recipe;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.text.SourceText;
import dev.julienne.view.Assignment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What one page adds to the manual. It depends on the text alone, and does not change. */
final class PageOutline {
    /** Outlines a page, or the Markdown in the comments of a Literate script. */
    static final Recipe<PageOutline> OF_FILE = PageOutline::ofFile;

    private static final String ID = "@id ";

    /**
     * A header, or an {@code @id}.
     *
     * @param title null if the header has an id, which then is the only way to it
     * @param isSure false where Documenter may not look, as in a list
     */
    record Anchor(String slug, @Nullable String title, boolean isSure) {}

    /** One expression of an {@code @docs} block; its target is null if it is not Julia. */
    record Item(Place place, String code, @Nullable Target target, ModuleName module,
            boolean isCanonical, boolean isSure) {}

    final List<Anchor> anchors = new ArrayList<>();
    /** The slug that a header would have without its id, and that id. */
    final NavigableMap<String, String> renamed = new TreeMap<>();
    final List<Item> items = new ArrayList<>();
    final List<AutoDocs> autoDocs = new ArrayList<>();
    /** The {@code CurrentModule} from each offset on. */
    final NavigableMap<Integer, ModuleName> modules = new TreeMap<>();
    /** Whether it has code that the build runs, and that may write files. */
    boolean runsCode;
    boolean isReadable = true;

    private PageOutline() {
        modules.put(0, ModuleName.MAIN);
    }

    private static PageOutline ofFile(Path file, FileView files) {
        PageOutline outline = new PageOutline();
        SourceText text = files.text(file);
        try {
            if (text != null) {
                outline.read(file.toString().endsWith(".jl") ? LiterateText.of(text) : text);
                return outline;
            }
        } catch (Markdown.NestingException e) {
            // Linting the page itself reports this.
        }
        outline.isReadable = false;
        return outline;
    }

    private void read(SourceText source) {
        Page page = Page.of(source);
        int nextId = page.text().indexOf(ID);
        for (Block block : page.markdown().allBlocks()) {
            if (nextId >= 0 && nextId < block.start()) {
                nextId = page.text().indexOf(ID, block.start());
            }
            if (block.type() == Block.Type.FENCED_CODE && block.info().startsWith("@")) {
                readFence(block, page, source);
            } else if (block.type() == Block.Type.HEADER && block.parent() == null) {
                readHeader(block.inlines());
            } else if (nextId >= 0 && nextId < block.end()) {
                readIds(block.inlines(), false);
            }
        }
    }

    private void readHeader(List<Inline> inlines) {
        boolean isNamed = inlines.size() == 1 && inlines.get(0).target().startsWith(ID);
        readIds(inlines, isNamed);
        if (isNamed) {
            renamed.put(Slugs.of(Slugs.plain(Inlines.of(inlines.get(0).content(), 0))),
                    anchors.get(anchors.size() - 1).slug());
        } else {
            String title = Slugs.plain(inlines);
            anchors.add(new Anchor(Slugs.of(title), title, true));
        }
    }

    private void readIds(List<Inline> inlines, boolean isSure) {
        for (Inline inline : inlines) {
            if (inline.target().startsWith(ID)) {
                String id = inline.target().substring(ID.length());
                anchors.add(new Anchor(Slugs.of(id), null, isSure));
            }
        }
    }

    private void readFence(Block block, Page page, SourceText source) {
        switch (Fence.language(block.info())) {
            case "@docs" -> readItems(block, page, source);
            case "@autodocs" ->
                    autoDocs.add(new AutoDocs(block.content(), modules.lastEntry().getValue()));
            case "@meta" -> readMeta(block.content(), page.sourceStart(block.start()));
            case "@index", "@contents", "@raw", "@bibliography" -> { }
            default -> runsCode = true;
        }
    }

    private void readMeta(String settings, int offset) {
        if (settings.contains("CurrentModule")) {
            for (Node statement : SyntaxTree.parse(settings).root().parts()) {
                Assignment setting = Assignment.of(statement);
                if (setting != null && setting.target().is("CurrentModule")) {
                    modules.put(offset, ModuleName.of(setting.value()));
                }
            }
        }
    }

    private void readItems(Block block, Page page, SourceText source) {
        boolean isCanonical = !block.info().replace(" ", "").contains("canonical=false");
        List<Line> lines = block.lines();
        for (int first = 0, last = 0; first < lines.size(); first = ++last) {
            Line line = lines.get(first);
            StringBuilder joined = new StringBuilder(line.text());
            for (int open = opened(line);
                    last + 1 < lines.size() && (open > 0 || goesOn(lines.get(last)));) {
                joined.append('\n').append(lines.get(++last).text());
                open += opened(lines.get(last));
            }
            String code = joined.toString().strip();
            if (!code.isEmpty() && !code.startsWith("#")) {
                int start = page.sourceStart(line.start() + line.text().indexOf(code.charAt(0)));
                int end = page.sourceEnd(line.start() + line.text().stripTrailing().length());
                items.add(new Item(new Place(start, end, source.lineOf(start)), code,
                        Target.of(code), modules.lastEntry().getValue(), isCanonical,
                        block.parent() == null));
            }
        }
    }

    private static boolean goesOn(Line line) {
        String code = line.text().stripTrailing();
        return code.indexOf('#') < 0 && (code.endsWith(" where") || code.endsWith(" <:"));
    }

    private static int opened(Line line) {
        int open = 0;
        for (int i = 0; i < line.text().length() && line.text().charAt(i) != '#'; i++) {
            char c = line.text().charAt(i);
            open += c == '(' || c == '{' ? 1 : c == ')' || c == '}' ? -1 : 0;
        }
        return open;
    }
}

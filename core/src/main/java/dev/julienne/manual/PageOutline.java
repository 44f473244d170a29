package dev.julienne.manual;

import dev.julienne.docs.Block;
import dev.julienne.docs.Fence;
import dev.julienne.docs.Inline;
import dev.julienne.docs.Inlines;
import dev.julienne.docs.Markdown;
import dev.julienne.docs.Page;
import dev.julienne.store.FileView;
import dev.julienne.store.Recipe;
import dev.julienne.text.SourceText;
import dev.julienne.view.Assignment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What one page adds to the manual. It depends on the file alone, and does not change. */
final class PageOutline {
    /** Outlines a page, or the Markdown in the comments of a Literate script. */
    static final Recipe<PageOutline> OF_FILE = PageOutline::ofFile;

    private static final String ID = "@id ";
    private static final String SPACED_ID = "] (" + ID;
    private static final String LITERATE_NAME = "@__NAME__";

    /**
     * A header, or an {@code @id}.
     *
     * @param title null if the header has an id, which then is the only way to it
     * @param isSure false where Documenter may not look, as in a list
     */
    record Anchor(String slug, @Nullable String title, boolean isSure) {}

    final List<Anchor> anchors = new ArrayList<>();
    /** For the slug that a header would have without its id, that id. */
    final Map<String, String> idsByTitle = new HashMap<>();
    final List<DocsBlock.WrittenEntry> items = new ArrayList<>();
    final List<AutoDocs> autoDocs = new ArrayList<>();
    /** Each {@code CurrentModule} that Documenter surely evaluates. */
    final List<AutoDocs.NamedModule> currentModules = new ArrayList<>();
    /** Whether it has code that the build runs, and that may write files. */
    boolean runsCode;
    /** Whether it is a Literate script that writes its own name into the page. */
    boolean usesOwnName;
    boolean isReadable = true;

    /** The {@code CurrentModule} from each offset on. */
    private final NavigableMap<Integer, ModuleName> modules = new TreeMap<>();

    private PageOutline() {
        modules.put(0, ModuleName.UNSET);
    }

    private static PageOutline ofFile(Path file, FileView files) {
        PageOutline outline = new PageOutline();
        SourceText text = files.text(file);
        String name = String.valueOf(file.getFileName());
        if (text != null && name.endsWith(".jl")) {
            String markdown = LiterateText.of(text);
            outline.usesOwnName = markdown.contains(LITERATE_NAME);
            text = SourceText.of(
                    markdown.replace(LITERATE_NAME, name.substring(0, name.lastIndexOf('.'))));
        }
        try {
            if (text != null) {
                outline.read(text);
                return outline;
            }
        } catch (Markdown.NestingException e) {
            // Linting the page itself reports this.
        }
        outline.isReadable = false;
        return outline;
    }

    ModuleName moduleAt(int offset) {
        return Objects.requireNonNull(modules.floorEntry(offset)).getValue();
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
            idsByTitle.put(Slugs.of(Slugs.titleOf(Inlines.of(inlines.get(0).content(), 0))),
                    anchors.get(anchors.size() - 1).slug());
            return;
        }
        // A link's target may be part of the slug, so such a header repeats no other.
        boolean hasLink = false;
        for (Inline inline : inlines) {
            hasLink |= inline.type() == Inline.Type.LINK;
        }
        String title = Slugs.titleOf(inlines);
        anchors.add(new Anchor(Slugs.of(title), title, !hasLink));
    }

    private void readIds(List<Inline> inlines, boolean isSure) {
        for (Inline inline : inlines) {
            if (inline.target().startsWith(ID)) {
                String id = inline.target().substring(ID.length());
                anchors.add(new Anchor(Slugs.of(id), null, isSure));
            } else if (inline.type() == Inline.Type.TEXT) {
                readSpacedId(inline.text());
            }
        }
    }

    /** Up to Julia 1.12, {@code [Title] (@id name)} is a link in spite of its blank. */
    private void readSpacedId(String text) {
        int start = text.indexOf(SPACED_ID);
        int end = start < 0 ? -1 : text.indexOf(')', start);
        if (end >= 0) {
            String id = text.substring(start + SPACED_ID.length(), end);
            anchors.add(new Anchor(Slugs.of(id), null, false));
        }
    }

    private void readFence(Block block, Page page, SourceText source) {
        ModuleName current = moduleAt(Integer.MAX_VALUE);
        switch (Fence.language(block.info())) {
            case "@docs" -> items.addAll(DocsBlock.itemsOf(block, page, source, current));
            case "@autodocs" -> autoDocs.add(new AutoDocs(new FencedSettings(block, page, source),
                    current, DocsBlock.isCanonical(block)));
            case "@meta" -> {
                if (block.content().contains("CurrentModule")) {
                    readMeta(new FencedSettings(block, page, source));
                }
            }
            case "@index", "@contents", "@raw", "@bibliography" -> { }
            default -> runsCode = true;
        }
    }

    private void readMeta(FencedSettings settings) {
        for (Assignment setting : settings.assignments) {
            if (setting.target().is("CurrentModule")) {
                ModuleName name = ModuleName.of(setting.value());
                modules.put(settings.fence().start(), name);
                if (settings.isSure) {
                    currentModules.add(
                            new AutoDocs.NamedModule(name, settings.placeOf(setting.value())));
                }
            }
        }
    }
}

package dev.julienne.outline.internal;

import dev.julienne.macro.Macro;
import dev.julienne.outline.Declaration;
import dev.julienne.outline.Entry;
import dev.julienne.outline.Exported;
import dev.julienne.outline.Gap;
import dev.julienne.outline.Guard;
import dev.julienne.outline.Outline;
import dev.julienne.outline.Place;
import dev.julienne.outline.Section;
import dev.julienne.outline.Use;
import dev.julienne.outline.Wildcard;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.internal.FlatTree;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An outline in the making. */
final class OutlineBuilder {
    private final List<Entry> entries = new ArrayList<>();
    private final Sections sections = new Sections();
    private final List<UseTable> uses = new ArrayList<>();
    private final List<Set<String>> declared = new ArrayList<>(List.of(new HashSet<>()));
    private final Set<String> once = new HashSet<>();
    private final Set<List<Object>> gaps = new HashSet<>();
    private final BitSet holes = new BitSet();

    /** The last place that a gap has had the names around, since a loop comes back to it. */
    private @Nullable Node lastNamed;

    private List<String> lastNames = List.of();

    OutlineBuilder(int expectedNames) {
        uses.add(new UseTable(expectedNames));
    }

    void add(Entry entry) {
        entries.add(entry);
    }

    /** Returns the index of the new section. */
    int open(Node module, String name, Section.Sort sort, Context context) {
        Section section =
                new Section(context.section(), Place.of(module), uses.size(), name, sort);
        entries.add(section);
        sections.add(section);
        uses.add(new UseTable(0));
        declared.add(new HashSet<>());
        return section.index();
    }

    boolean isOneSection() {
        return uses.size() == 1;
    }

    int sectionAt(int offset) {
        return isOneSection() ? 0 : sections.at(offset);
    }

    boolean declares(int section, String name) {
        return declared.get(section).contains(name);
    }

    void declare(Node at, List<String> path, Declaration.Sort sort, Context context) {
        declare(at, path, sort, Details.NONE, context);
    }

    /** Notes a gap instead, if the name is computed. */
    void declare(Node at, List<String> path, Declaration.Sort sort, Details details,
            Context context) {
        if (path.isEmpty()) {
            return;
        }
        Wildcard name = new Wildcard(path.get(path.size() - 1));
        boolean isDocstring = sort == Declaration.Sort.DOCSTRING;
        boolean defines = path.size() == 1 && !isDocstring && sort != Declaration.Sort.CALLABLE;
        boolean isMethod = details.method() != null && !isDocstring;
        boolean isGuessed = context.origin() == Declaration.Origin.GUESSED;
        if (context.isElsewhere() && name.isKnown()) {
            if (!isDocstring) {
                use(context.section(), name.text(), Use.GENERATED.bit());
            }
        } else if (!name.isKnown() || (path.size() > 1 && !new Wildcard(path.get(0)).isKnown())) {
            if (defines || isMethod) {
                gap(at, defines ? Gap.Sort.DEFINITION : Gap.Sort.METHOD, name, "", context);
            }
        } else if (isMethod || context.isDocumented() || !defines || !isGuessed
                || once.add(context.section() + name.text())) {
            entries.add(details.declaration(context.section(), Place.of(at), path, sort,
                    context.origin(), context.isDocumented(), Guard.around(at)));
            if (defines && !isGuessed) {
                declared.get(context.section()).add(name.text());
            }
        }
    }

    void export(Node at, String name, boolean isPublicOnly, Context context) {
        Wildcard names = new Wildcard(name);
        if (names.isKnown() && !context.isElsewhere()) {
            add(new Exported(
                    context.section(), Place.of(at), name, isPublicOnly, Guard.around(at)));
        } else {
            gap(at, Gap.Sort.EXPORT, names, "", context);
        }
    }

    /** Keeps only the first of the gaps that say the same. */
    void gap(Node at, Gap.Sort sort, Wildcard names, String subject, Context context) {
        // Each round of a loop meets the same holes again.
        boolean isHole = sort == Gap.Sort.USE && names.isBlank();
        if (context.isAnywhere() || (isHole && holes.get(FlatTree.idOf(at)))) {
            return;
        } else if (isHole) {
            holes.set(FlatTree.idOf(at));
        }
        List<String> words = sort == Gap.Sort.MACRO && names.isBlank()
                ? CompactText.argumentWords(at) : List.of();
        String function = GuardReader.functionAround(at);
        if (sort == Gap.Sort.DEFINITION && names.isBlank() && function.isEmpty()) {
            Node statement = CompactText.statementAround(at);
            lastNames = statement.equals(lastNamed) ? lastNames : CompactText.namesIn(statement);
            lastNamed = statement;
            words = lastNames;
        }
        if (gaps.add(List.of(context.section(), sort, names.text(), subject, words,
                context.module(), function))) {
            add(new Gap(context.section(), Place.of(at), sort, names, subject, words,
                    context.module(), function));
        }
    }

    void use(int section, String name, int bits) {
        uses.get(section).add(name, bits);
    }

    Outline finish(Outline.Sort sort, Map<String, Macro> macros) {
        return new Outline(sort, List.copyOf(entries), List.copyOf(uses), macros);
    }
}

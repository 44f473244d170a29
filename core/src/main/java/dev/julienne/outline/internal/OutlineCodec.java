package dev.julienne.outline.internal;

import dev.julienne.macro.Macro;
import dev.julienne.outline.Declaration;
import dev.julienne.outline.Entry;
import dev.julienne.outline.Exported;
import dev.julienne.outline.Gap;
import dev.julienne.outline.Guard;
import dev.julienne.outline.Imported;
import dev.julienne.outline.Include;
import dev.julienne.outline.Outline;
import dev.julienne.outline.Place;
import dev.julienne.outline.Section;
import dev.julienne.outline.Wildcard;
import dev.julienne.text.internal.Checksum;
import dev.julienne.text.internal.Packed;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Turns an outline into bytes for the cache, and back. The form may change with any build. */
public final class OutlineCodec {
    private static final List<Class<? extends Entry>> TYPES = List.of(Declaration.class,
            Imported.class, Exported.class, Include.class, Section.class, Gap.class);

    private OutlineCodec() {}

    public static byte[] encode(Outline outline) {
        Packed.Writer out = new Packed.Writer();
        out.choice(outline.sort()).number(outline.entries().size());
        for (Entry entry : outline.entries()) {
            Place place = entry.place();
            out.number(TYPES.indexOf(entry.getClass())).number(entry.section())
                    .number(place.start()).number(place.end()).number(place.line());
            write(entry, out);
        }
        out.number(outline.uses().size());
        for (Map<String, Integer> uses : outline.uses()) {
            out.number(uses.size());
            for (Map.Entry<String, Integer> use : uses.entrySet()) {
                out.text(use.getKey()).number(use.getValue());
            }
        }
        writeMacros(outline, out);
        return out.bytes();
    }

    private static void writeMacros(Outline outline, Packed.Writer out) {
        out.number(outline.macros().size());
        for (Map.Entry<String, Macro> macro : outline.macros().entrySet()) {
            out.text(macro.getKey()).text(macro.getValue().toString());
        }
    }

    /** A checksum of the entries without their places, which an edit within a body leaves equal. */
    public static long fingerprintOfEntries(Outline outline) {
        Packed.Writer out = new Packed.Writer();
        out.choice(outline.sort());
        for (Entry entry : outline.entries()) {
            write(entry, out.number(TYPES.indexOf(entry.getClass())).number(entry.section()));
        }
        writeMacros(outline, out);
        return Checksum.of(out.bytes());
    }

    public static Outline decode(byte[] bytes) {
        Packed.Reader in = new Packed.Reader(bytes);
        Outline.Sort sort = in.choice(Outline.Sort.values());
        List<Entry> entries = new ArrayList<>();
        for (int left = in.number(); left > 0; left--) {
            entries.add(entry(TYPES.get(in.number()), in.number(),
                    new Place(in.number(), in.number(), in.number()), in));
        }
        List<Map<String, Integer>> uses = new ArrayList<>();
        for (int sections = in.number(); sections > 0; sections--) {
            int count = in.number();
            UseTable names = new UseTable(count);
            for (int left = count; left > 0; left--) {
                names.add(in.text(), in.number());
            }
            uses.add(names);
        }
        Map<String, Macro> macros = new TreeMap<>();
        for (int left = in.number(); left > 0; left--) {
            macros.put(in.text(), Macro.parse(in.text()));
        }
        return new Outline(
                sort, List.copyOf(entries), List.copyOf(uses), Collections.unmodifiableMap(macros));
    }

    private static void write(Entry entry, Packed.Writer out) {
        if (entry instanceof Declaration it) {
            DetailsCodec.write(it, out);
            out.texts(it.path()).choice(it.sort()).choice(it.origin()).flag(it.isDocumented());
            write(it.guard(), out);
        } else if (entry instanceof Imported it) {
            write(it.guard(), out.number(it.dots()).texts(it.path()).text(it.name())
                    .choice(it.form()).flag(it.isReexported()));
        } else if (entry instanceof Exported it) {
            write(it.guard(), out.text(it.name()).flag(it.isPublicOnly()));
        } else if (entry instanceof Include it) {
            write(it.guard(), out.text(it.path().text()).flag(it.isIntoOwnModule())
                    .flag(it.isCertain()));
            out.text(it.module()).text(it.function());
        } else if (entry instanceof Section it) {
            out.number(it.index()).text(it.name()).choice(it.sort());
        } else if (entry instanceof Gap it) {
            out.choice(it.sort()).text(it.names().text()).text(it.subject()).texts(it.words())
                    .text(it.module()).text(it.function());
        }
    }

    private static Entry entry(
            Class<? extends Entry> type, int section, Place place, Packed.Reader in) {
        if (type == Declaration.class) {
            return DetailsCodec.read(in).declaration(section, place, in.texts(),
                    in.choice(Declaration.Sort.values()), in.choice(Declaration.Origin.values()),
                    in.flag(), guard(in));
        } else if (type == Imported.class) {
            return new Imported(section, place, in.number(), in.texts(), in.text(),
                    in.choice(Imported.Form.values()), in.flag(), guard(in));
        } else if (type == Exported.class) {
            return new Exported(section, place, in.text(), in.flag(), guard(in));
        } else if (type == Include.class) {
            return new Include(section, place, new Wildcard(in.text()), in.flag(), in.flag(),
                    guard(in), in.text(), in.text());
        } else if (type == Section.class) {
            return new Section(
                    section, place, in.number(), in.text(), in.choice(Section.Sort.values()));
        }
        return new Gap(section, place, in.choice(Gap.Sort.values()), new Wildcard(in.text()),
                in.text(), in.texts(), in.text(), in.text());
    }

    private static void write(Guard guard, Packed.Writer out) {
        out.flag(guard.alwaysRuns());
        if (!guard.alwaysRuns()) {
            out.texts(guard.conditions()).number(guard.oldest()).number(guard.newest())
                    .number(guard.traits().size());
            for (Guard.Trait trait : Guard.Trait.values()) {
                if (guard.traits().contains(trait)) {
                    out.choice(trait);
                }
            }
        }
    }

    private static Guard guard(Packed.Reader in) {
        return in.flag() ? Guard.NONE : new Guard(in.texts(), in.number(), in.number(), traits(in));
    }

    private static Set<Guard.Trait> traits(Packed.Reader in) {
        Set<Guard.Trait> traits = EnumSet.noneOf(Guard.Trait.class);
        for (int left = in.number(); left > 0; left--) {
            traits.add(in.choice(Guard.Trait.values()));
        }
        return Collections.unmodifiableSet(traits);
    }
}

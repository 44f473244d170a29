package dev.julienne.manual;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Place;
import dev.julienne.pkg.Answer;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Assignment;
import dev.julienne.view.Nodes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The settings of one {@code @autodocs} block. */
final class AutoDocs {
    /** A module that a block names, and where. */
    record NamedModule(ModuleName name, Place place) {}

    final ModuleName currentModule;
    final Place fence;
    final boolean isCanonical;
    /** False if Documenter may not expand it. */
    final boolean isSure;
    final List<NamedModule> modules = new ArrayList<>();
    boolean hasModules;

    private final List<String> pages = new ArrayList<>();
    private List<String> order = List.of();
    private boolean takesPublic = true;
    private boolean takesPrivate = true;
    /** Whether a setting is code, as a filter always is, and so may leave anything out. */
    private boolean isComputed;

    AutoDocs(FencedSettings settings, ModuleName currentModule, boolean isCanonical) {
        this.currentModule = currentModule;
        this.isCanonical = isCanonical;
        fence = settings.fence();
        isSure = settings.isSure;
        for (Assignment setting : settings.assignments) {
            set(setting.target().text(), setting.value(), settings);
        }
        if (!hasModules && !isSure) {
            modules.add(new NamedModule(ModuleName.COMPUTED, fence));
        }
    }

    private void set(String key, Node value, FencedSettings settings) {
        switch (key) {
            case "Modules" -> {
                hasModules = true;
                modules.clear();
                for (Node item : ModuleName.isList(value) ? value.parts() : List.of(value)) {
                    modules.add(new NamedModule(ModuleName.of(item), settings.placeOf(item)));
                }
            }
            case "Pages" -> {
                pages.clear();
                for (String suffix : literals(value, Nodes::stringValue)) {
                    pages.add(normalized(suffix));
                }
            }
            case "Order" -> order = literals(value, Nodes::symbolValue);
            case "Public" -> takesPublic = mayBeTrue(value);
            case "Private" -> takesPrivate = mayBeTrue(value);
            default -> isComputed = true;
        }
    }

    /** {@code ./a//b/../c.jl} becomes {@code a/c.jl}. */
    private static String normalized(String path) {
        List<String> names = new ArrayList<>();
        for (String name : path.split("/", -1)) {
            if (name.equals("..") && !names.isEmpty()) {
                names.remove(names.size() - 1);
            } else if (!name.equals(".") && !name.isEmpty()) {
                names.add(name);
            }
        }
        return (path.startsWith("/") ? "/" : "") + String.join("/", names);
    }

    private boolean mayBeTrue(Node value) {
        isComputed |= value.kind() != Kind.BOOL;
        return !value.is("false");
    }

    private List<String> literals(Node list, Function<Node, @Nullable String> reader) {
        List<String> values = new ArrayList<>();
        for (Node item : list.parts()) {
            String value = reader.apply(item);
            if (value != null) {
                values.add(value);
            }
        }
        boolean isLiteral = list.kind() == Kind.VECTOR && values.size() == list.parts().size();
        isComputed |= !isLiteral;
        return isLiteral ? values : List.of();
    }

    /** Whether its {@code Pages} have the file. */
    boolean takesFile(Path file) {
        String path = file.toString().replace('\\', '/');
        for (String suffix : pages) {
            if (path.endsWith(suffix)) {
                return true;
            }
        }
        return pages.isEmpty();
    }

    /** Whether it takes a docstring that one of its modules keeps, from one of its files. */
    Presence takes(Declaration documented, JuliaModule keeper, @Nullable Global subject,
            PackageView view) {
        Presence presence = isComputed ? Presence.POSSIBLE : Presence.PRESENT;
        if (!takesPublic || !takesPrivate) {
            Presence isPublic = isPublic(documented.name(), keeper, view);
            presence = presence.and(takesPublic ? isPublic
                    : takesPrivate ? isPublic.not() : Presence.ABSENT);
        }
        if (presence == Presence.ABSENT || order.isEmpty()) {
            return presence;
        }
        List<String> categories = categoriesOf(documented, subject);
        return Collections.disjoint(order, categories) ? Presence.ABSENT
                : order.containsAll(categories) ? presence : Presence.POSSIBLE;
    }

    /** Documenter's releases differ on a name that is public and not exported. */
    private static Presence isPublic(String name, JuliaModule module, PackageView view) {
        Answer isExported = view.knowledge().isExported(module, name);
        if (isExported.isYes()) {
            return Presence.PRESENT;
        }
        boolean isPrivate = isExported.isNo() || isExported.isRemoteDoubt();
        return isPrivate && !module.isPublic(name) ? Presence.ABSENT : Presence.POSSIBLE;
    }

    /** The category is that of the binding's value, so a constructor counts as a type. */
    private static List<String> categoriesOf(Declaration documented, @Nullable Global subject) {
        if (documented.name().startsWith("@")) {
            return List.of("macro");
        }
        Declaration.Sort sort = documented.sort();
        List<Located<Declaration>> definitions =
                subject == null ? List.of() : subject.owner().declarations(subject.name());
        for (Located<Declaration> definition : definitions) {
            sort = sort == Declaration.Sort.TYPE ? sort : definition.entry().sort();
        }
        // A method may construct a type that is defined out of sight.
        boolean mayConstruct = Character.isUpperCase(documented.name().charAt(0));
        return switch (sort) {
            case TYPE -> List.of("type");
            case MODULE -> List.of("module");
            case FUNCTION -> mayConstruct ? List.of("function", "type") : List.of("function");
            default -> List.of("constant", "type", "function", "module");
        };
    }
}

package dev.julienne.manual;

import dev.julienne.outline.Declaration;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.Located;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.view.Assignment;
import dev.julienne.view.Nodes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The settings of one {@code @autodocs} block. */
final class AutoDocs {
    final ModuleName currentModule;

    private List<ModuleName> modules = List.of(ModuleName.COMPUTED);
    private List<String> pages = List.of();
    private List<String> order = List.of();
    private boolean takesPublic = true;
    private boolean takesPrivate = true;
    /** Whether a setting is code, as a filter always is, and so may leave anything out. */
    private boolean isComputed;

    AutoDocs(String settings, ModuleName currentModule) {
        this.currentModule = currentModule;
        for (Node statement : SyntaxTree.parse(settings).root().parts()) {
            Assignment setting = Assignment.of(statement);
            if (setting != null) {
                set(setting.target().text(), setting.value());
            }
        }
    }

    private void set(String key, Node value) {
        switch (key) {
            case "Modules" -> modules = ModuleName.allOf(value);
            case "Pages" -> pages = literals(value, Nodes::stringValue);
            case "Order" -> order = literals(value, Nodes::symbolValue);
            case "Public" -> takesPublic = mayBeTrue(value);
            case "Private" -> takesPrivate = mayBeTrue(value);
            default -> isComputed = true;
        }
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

    List<ModuleName> modules() {
        return modules;
    }

    /** Whether its {@code Pages} have the file. */
    boolean has(Path file) {
        return pages.isEmpty()
                || pages.stream().anyMatch(file.toString().replace('\\', '/')::endsWith);
    }

    /** Whether it takes a docstring that is written in one of its modules and files. */
    Presence takes(Located<Declaration> docstring, @Nullable Global subject) {
        String name = docstring.entry().name();
        // Documenter's releases differ on a name that is public and not exported.
        boolean isExported = docstring.module().exportedNames().contains(name)
                || name.equals(docstring.module().name());
        boolean mayBePublic = isExported || docstring.module().isPublic(name)
                || Bindings.mayExportUnseen(docstring.module(), name);
        if (!(takesPublic && mayBePublic || takesPrivate && !isExported)) {
            return Presence.ABSENT;
        }
        List<String> categories = categoriesOf(docstring.entry(), subject);
        if (!order.isEmpty() && categories.stream().noneMatch(order::contains)) {
            return Presence.ABSENT;
        }
        boolean isSure = !isComputed && (order.isEmpty() || order.containsAll(categories))
                && (takesPublic && takesPrivate || isExported == mayBePublic);
        return isSure ? Presence.PRESENT : Presence.POSSIBLE;
    }

    /** The category is that of the binding's value, so a constructor counts as a type. */
    private static List<String> categoriesOf(Declaration documented, @Nullable Global subject) {
        Declaration.Sort sort = documented.sort();
        if (subject != null) {
            for (Located<Declaration> definition : subject.owner().declarations(subject.name())) {
                if (sort != Declaration.Sort.TYPE) {
                    sort = definition.entry().sort();
                }
            }
        }
        boolean isCapital = Character.isUpperCase(documented.name().charAt(0));
        return documented.name().startsWith("@") ? List.of("macro") : switch (sort) {
            case TYPE -> List.of("type");
            case MODULE -> List.of("module");
            case FUNCTION -> isCapital ? List.of("function", "type") : List.of("function");
            default -> List.of("constant", "type", "function", "module");
        };
    }
}

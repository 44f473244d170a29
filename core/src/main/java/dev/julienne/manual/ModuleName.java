package dev.julienne.manual;

import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Call;
import dev.julienne.view.Nodes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A module as a page or a build script spells it.
 *
 * @param path empty if it is computed
 * @param isExtension whether the path is the {@code E} of {@code Base.get_extension(A, :E)}
 */
record ModuleName(List<String> path, boolean isExtension) {
    static final ModuleName MAIN = new ModuleName(List.of("Main"), false);
    static final ModuleName COMPUTED = new ModuleName(List.of(), false);

    static ModuleName of(Node node) {
        Call call = Call.of(node);
        String extension = call != null && "get_extension".equals(call.name())
                ? Nodes.symbolValue(node.lastPart()) : null;
        return new ModuleName(
                extension == null ? Nodes.path(node) : List.of(extension), extension != null);
    }

    /** Reads {@code [A, B.C]}. */
    static List<ModuleName> allOf(Node list) {
        return list.kind() == Kind.VECTOR || list.kind() == Kind.TUPLE
                ? list.parts().stream().map(ModuleName::of).toList() : List.of(COMPUTED);
    }

    /** Null if it is not known which module this is. */
    @Nullable JuliaModule resolve(JuliaModule main, PackageView view) {
        if (isExtension) {
            for (Program program : view.sourcePrograms()) {
                for (JuliaModule module : program.main().submodules()) {
                    if (module.name().equals(path.get(0))) {
                        return module;
                    }
                }
            }
            return null;
        }
        return equals(MAIN) ? main
                : path.isEmpty() ? null : view.moduleOf(view.lookup(main, path));
    }
}

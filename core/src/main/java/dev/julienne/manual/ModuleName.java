package dev.julienne.manual;

import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Call;
import dev.julienne.view.Nodes;
import java.util.ArrayList;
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
    /** That of a page which has set none, so that {@code makedocs} decides. */
    static final ModuleName UNSET = new ModuleName(List.of(""), false);

    static ModuleName of(Node node) {
        Call call = Call.of(node);
        String extension = call != null && "get_extension".equals(call.name())
                ? Nodes.symbolValue(node.lastPart()) : null;
        return new ModuleName(
                extension == null ? Nodes.path(node) : List.of(extension), extension != null);
    }

    /** Reads {@code [A, B.C]} or {@code A}. An empty list stands for any module. */
    static List<ModuleName> allOf(Node list) {
        List<ModuleName> names = new ArrayList<>();
        for (Node item : isList(list) ? list.parts() : List.of(list)) {
            names.add(of(item));
        }
        return names.isEmpty() ? List.of(COMPUTED) : names;
    }

    static boolean isList(Node node) {
        return node.kind() == Kind.VECTOR || node.kind() == Kind.TUPLE;
    }

    /** Null if it is not known which module this is. */
    @Nullable JuliaModule resolve(JuliaModule scope, PackageView view) {
        if (isExtension) {
            for (Program program : view.sourcePrograms()) {
                for (JuliaModule module : program.main().submodules()) {
                    if (module.name().equals(path.get(0))) {
                        return module;
                    }
                }
            }
            return null;
        } else if (path.isEmpty()) {
            return null;
        }
        return scope.isMain() && equals(MAIN) ? scope : view.moduleOf(view.lookup(scope, path));
    }

    boolean isUndefinedIn(JuliaModule scope, PackageView view) {
        return !isExtension && !path.isEmpty() && view.lookup(scope, path).isLikelyUndefined();
    }

    // Written out, as a record's own are slow to start.
    @Override
    public boolean equals(Object other) {
        return other instanceof ModuleName that
                && isExtension == that.isExtension && path.equals(that.path);
    }

    @Override
    public int hashCode() {
        return path.hashCode();
    }
}

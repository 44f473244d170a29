package dev.julienne.pkg;

import dev.julienne.store.FileView;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A view from a program's entry, with what later stages have made of it. The program's files share
 * one on each thread, for as long as one store lasts.
 */
final class SharedView {
    final FileView files;
    private final Map<Class<?>, Object> facts = new HashMap<>();
    private @Nullable PackageView view;

    SharedView(FileView files) {
        this.files = files;
    }

    PackageView view(Path entry, Reading reading, List<String> definedElsewhere) {
        if (view == null) {
            view = PackageView.of(entry, reading, files, definedElsewhere);
        }
        return view;
    }

    <T> T fact(Class<T> type, PackageView from, Function<PackageView, T> maker) {
        return type.cast(facts.computeIfAbsent(type, it -> maker.apply(from)));
    }
}

package dev.julienne.manual;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The headers and ids of all the pages of a manual. */
final class AnchorIndex {
    /** An anchor on a page; one in a draft is never sure. */
    record PageAnchor(Path page, PageOutline.Anchor anchor, boolean isSure) {}

    private final Map<String, List<PageAnchor>> byKey = new LinkedHashMap<>();
    private final Map<String, String> idsByTitle = new HashMap<>();

    void add(Path page, PageOutline outline, boolean isBuilt) {
        for (Map.Entry<String, String> renamed : outline.idsByTitle.entrySet()) {
            idsByTitle.put(Slugs.keyOf(renamed.getKey()), renamed.getValue());
        }
        for (PageOutline.Anchor anchor : outline.anchors) {
            byKey.computeIfAbsent(Slugs.keyOf(anchor.slug()), it -> new ArrayList<>(1))
                    .add(new PageAnchor(page, anchor, isBuilt && anchor.isSure()));
        }
    }

    List<PageAnchor> named(String slug) {
        return byKey.getOrDefault(Slugs.keyOf(slug), List.of());
    }

    /** The id of a header that would have this slug without it, or null. */
    @Nullable String idInsteadOf(String slug) {
        return idsByTitle.get(Slugs.keyOf(slug));
    }

    /** One that differs only in case and emphasis, or else by a few edits; or null. */
    PageOutline.@Nullable Anchor nearest(String name) {
        String key = Slugs.keyOf(Slugs.of(name));
        String words = key.replace("*", "");
        for (Map.Entry<String, List<PageAnchor>> known : byKey.entrySet()) {
            if (known.getKey().replace("*", "").equalsIgnoreCase(words)) {
                return known.getValue().get(0).anchor();
            }
        }
        String nearest = NearestNames.nearest(key, byKey.keySet());
        return nearest == null ? null : named(nearest).get(0).anchor();
    }
}

package dev.julienne.cli.internal.coverage;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.julienne.manual.Presence;
import java.nio.file.Path;
import java.util.List;

/** A package's coverage as one line of JSON. */
public final class CoverageJson {
    private CoverageJson() {}

    /** Names the files within {@code folder} from there. */
    public static String of(Coverage coverage, Path folder) {
        JsonArray modules = new JsonArray();
        coverage.modules().forEach((name, names) -> {
            JsonObject module = new JsonObject();
            module.addProperty("module", name);
            addCounts(names, module);
            JsonArray list = new JsonArray();
            names.forEach(each -> list.add(describe(each, folder)));
            module.add("names", list);
            modules.add(module);
        });
        JsonObject whole = new JsonObject();
        whole.addProperty("package", coverage.name());
        whole.addProperty("has_manual", coverage.hasManual());
        addCounts(coverage.all(), whole);
        whole.add("modules", modules);
        JsonArray partial = new JsonArray();
        coverage.partial().forEach(partial::add);
        whole.add("computed_exports", partial);
        return new GsonBuilder().serializeNulls().disableHtmlEscaping().create().toJson(whole)
                + "\n";
    }

    private static void addCounts(List<Coverage.Name> names, JsonObject object) {
        object.addProperty("public", names.size());
        for (Aspect aspect : Aspect.values()) {
            JsonObject counts = new JsonObject();
            counts.addProperty("have", Coverage.count(names, aspect, Presence.PRESENT));
            counts.addProperty("lack", Coverage.count(names, aspect, Presence.ABSENT));
            counts.addProperty("unknown", Coverage.count(names, aspect, Presence.POSSIBLE));
            counts.addProperty("percent", Double.valueOf(Coverage.percent(names, aspect)));
            object.add(aspect.key(), counts);
        }
    }

    private static JsonObject describe(Coverage.Name name, Path folder) {
        JsonObject object = new JsonObject();
        Path file = name.file();
        object.addProperty("name", name.name());
        object.addProperty(
                "path", (file.startsWith(folder) ? folder.relativize(file) : file).toString());
        object.addProperty("line", name.line());
        for (Aspect aspect : Aspect.values()) {
            Presence presence = name.has(aspect);
            object.addProperty(aspect.key(), presence == Presence.POSSIBLE
                    ? null : Boolean.valueOf(presence == Presence.PRESENT));
        }
        return object;
    }
}

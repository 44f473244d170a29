package dev.julienne.project.internal.notebook;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.julienne.project.internal.json.JsonException;
import dev.julienne.project.internal.json.JsonScanner;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A notebook's language and code cells, found in one pass that copies nothing else. */
public final class Notebook {
    private static final String JULIA = "julia";

    private final byte[] bytes;
    private final List<Cell> cells = new ArrayList<>();
    /** The strings two levels below {@code metadata}, by keys such as {@code kernelspec.name}. */
    private Map<String, String> metadata = Map.of();
    private boolean hasCells;
    private boolean hasWorksheets;

    private Notebook(byte[] bytes) {
        this.bytes = bytes;
    }

    public static Notebook read(byte[] bytes) throws JsonException {
        Notebook notebook = new Notebook(bytes);
        JsonScanner json = new JsonScanner(bytes);
        for (String key = json.firstKey(); key != null; key = json.nextKey()) {
            switch (key) {
                case "cells" -> notebook.readCells(json);
                case "metadata" -> notebook.metadata = readMetadata(json);
                default -> {
                    notebook.hasWorksheets |= key.equals("worksheets");
                    json.skipValue();
                }
            }
        }
        if (!notebook.hasCells && !notebook.hasWorksheets) {
            throw json.expected("the key `cells`");
        } else if (json.peek() != JsonScanner.END) {
            throw json.expected("the end of the file");
        }
        return notebook;
    }

    private void readCells(JsonScanner json) throws JsonException {
        hasCells = true;
        cells.clear();
        int number = 0;
        for (boolean more = json.firstElement(); more; more = json.nextElement()) {
            readCell(++number, json);
        }
    }

    private void readCell(int number, JsonScanner json) throws JsonException {
        String type = "";
        String language = JULIA;
        Cell cell = null;
        for (String key = json.firstKey(); key != null; key = json.nextKey()) {
            switch (key) {
                case "cell_type" -> type = json.string();
                case "source" -> cell = new Cell(number, bytes, json);
                case "metadata" ->
                        language = readMetadata(json).getOrDefault("vscode.languageId", JULIA);
                default -> json.skipValue();
            }
        }
        // A cell magic, such as `%%bash`, takes the whole cell.
        if (cell != null && type.equals("code") && language.equals(JULIA)
                && !cell.text.stripLeading().startsWith("%%")) {
            cells.add(cell);
        }
    }

    private static Map<String, String> readMetadata(JsonScanner json) throws JsonException {
        Map<String, String> strings = new HashMap<>();
        for (String table = firstKeyOrSkip(json); table != null; table = json.nextKey()) {
            for (String key = firstKeyOrSkip(json); key != null; key = json.nextKey()) {
                if (json.peek() == '"') {
                    strings.put(table + "." + key, json.string());
                } else {
                    json.skipValue();
                }
            }
        }
        return strings;
    }

    private static @Nullable String firstKeyOrSkip(JsonScanner json) throws JsonException {
        if (json.peek() == '{') {
            return json.firstKey();
        }
        json.skipValue();
        return null;
    }

    /** Why its cells are not to be read as Julia, or null if they are. */
    public @Nullable String reasonToPassOver() {
        if (!hasCells) {
            return "its format is older than version 4; saving it in Jupyter converts it";
        }
        String language = metadata.getOrDefault(
                "kernelspec.language", metadata.get("language_info.name"));
        // IJulia names its kernels `julia-1.10`.
        String kernel = metadata.getOrDefault("kernelspec.name", "").split("-", -1)[0];
        return JULIA.equalsIgnoreCase(language != null ? language : kernel)
                ? null : "it has no Julia kernel";
    }

    /** The cells of Julia code, in order. */
    public List<Cell> cells() {
        return Collections.unmodifiableList(cells);
    }

    public List<String> texts() {
        List<String> texts = new ArrayList<>();
        for (Cell cell : cells) {
            texts.add(cell.text);
        }
        return texts;
    }

    /** The notebook with a text for each of its {@link #cells}. No other byte changes. */
    public byte[] withTexts(List<String> texts) {
        Map<Cell, byte[]> changed = new LinkedHashMap<>();
        int size = bytes.length;
        for (int i = 0; i < cells.size(); i++) {
            Cell cell = cells.get(i);
            if (!texts.get(i).equals(cell.text)) {
                byte[] spelled = cell.spell(texts.get(i)).getBytes(UTF_8);
                changed.put(cell, spelled);
                size += spelled.length - (cell.end - cell.start);
            }
        }
        ByteBuffer out = ByteBuffer.allocate(size);
        int done = 0;
        for (Map.Entry<Cell, byte[]> change : changed.entrySet()) {
            out.put(bytes, done, change.getKey().start - done).put(change.getValue());
            done = change.getKey().end;
        }
        return out.put(bytes, done, bytes.length - done).array();
    }
}

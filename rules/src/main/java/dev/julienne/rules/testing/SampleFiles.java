package dev.julienne.rules.testing;

import dev.julienne.store.FileStore;
import dev.julienne.text.SourceText;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** A sample of several files, each after a line {@code # file: PATH}. None is on the disk. */
record SampleFiles(Map<String, String> texts) {
    private static final String HEADING = "# file: ";
    private static final Path ROOT = Path.of("/julienne-sample").toAbsolutePath();

    static boolean areIn(String sample) {
        return sample.startsWith(HEADING);
    }

    static SampleFiles parse(String sample) {
        Map<String, String> texts = new LinkedHashMap<>();
        String whole = sample.replace("\r\n", "\n").substring(HEADING.length());
        for (String file : whole.split("(?m)^" + HEADING, -1)) {
            int end = file.indexOf('\n');
            texts.put(file.substring(0, end), file.substring(end + 1));
        }
        return new SampleFiles(texts);
    }

    static Path pathOf(String name) {
        return ROOT.resolve(name);
    }

    static String heading(String name) {
        return HEADING + name + "\n";
    }

    /** All the files without their marks, in an environment whose home folder is the sample's. */
    FileStore store() {
        Map<Path, SourceText> files = new HashMap<>();
        texts.forEach((name, text) ->
                files.put(pathOf(name), SourceText.of(Sample.parse(text).source())));
        return FileStore.ofDisk(Map.of("HOME", ROOT.toString(), "USERPROFILE", ROOT.toString()))
                .with(files);
    }
}

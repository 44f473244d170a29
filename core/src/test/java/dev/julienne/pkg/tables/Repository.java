package dev.julienne.pkg.tables;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads tags and files from a git directory, which needs no work tree. */
final class Repository implements AutoCloseable {
    /** A tag, with the day of its commit as {@code 2024-05-31}. */
    record Tag(String name, String day) {}

    private static final int BATCH = 50;

    private final Path folder;
    private final Process objects;
    private final InputStream answers;

    Repository(Path folder) throws IOException {
        this.folder = folder;
        objects = git("cat-file", "--batch").start();
        answers = new BufferedInputStream(objects.getInputStream());
    }

    private ProcessBuilder git(String... arguments) {
        List<String> command = new ArrayList<>(List.of("git", "-C", folder.toString()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    }

    private String output(String... arguments) throws IOException {
        Process process = git(arguments).start();
        String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException("`git " + arguments[0] + "` failed in " + folder);
        }
        return text;
    }

    List<Tag> tags() throws IOException {
        return output("for-each-ref", "refs/tags",
                "--format=%(refname:lstrip=2) %(*committerdate:short)%(committerdate:short)")
                .lines().map(line -> line.split(" ")).filter(words -> words.length == 2)
                .map(words -> new Tag(words[0], words[1])).toList();
    }

    /** The id of each file of a commit that is under a folder, by its path. */
    Map<String, String> files(String commit, String under) throws IOException {
        Map<String, String> ids = new LinkedHashMap<>();
        for (String line : output("ls-tree", "-r", "-z", commit, "--", under).split("\0")) {
            String[] words = line.split("[ \t]", 4);
            if (words.length == 4 && words[1].equals("blob")) {
                ids.put(words[3], words[2]);
            }
        }
        return ids;
    }

    /** The content of a file, named by its id or as {@code commit:path}; null if there is none. */
    byte @Nullable [] read(String object) throws IOException {
        ask(List.of(object));
        return answer();
    }

    /** The same for many. Git is asked for a few at a time, so that neither side waits for ever. */
    Map<String, byte[]> readAll(List<String> ids) throws IOException {
        Map<String, byte[]> contents = new LinkedHashMap<>();
        for (int start = 0; start < ids.size(); start += BATCH) {
            List<String> batch = ids.subList(start, Math.min(ids.size(), start + BATCH));
            ask(batch);
            for (String id : batch) {
                byte[] content = answer();
                if (content != null) {
                    contents.put(id, content);
                }
            }
        }
        return contents;
    }

    private void ask(List<String> names) throws IOException {
        objects.getOutputStream()
                .write((String.join("\n", names) + "\n").getBytes(StandardCharsets.UTF_8));
        objects.getOutputStream().flush();
    }

    private byte @Nullable [] answer() throws IOException {
        StringBuilder header = new StringBuilder();
        for (int next = answers.read(); next != '\n'; next = answers.read()) {
            if (next < 0) {
                throw new IOException("git cannot read " + folder);
            }
            header.append((char) next);
        }
        if (header.toString().endsWith(" missing")) {
            return null;
        }
        byte[] content =
                answers.readNBytes(Integer.parseInt(header.substring(header.lastIndexOf(" ") + 1)));
        answers.skipNBytes(1);
        return content;
    }

    @Override
    public void close() throws IOException {
        objects.getOutputStream().close();
    }
}

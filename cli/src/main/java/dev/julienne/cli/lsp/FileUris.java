package dev.julienne.cli.lsp;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads {@code file:} URIs, which editors escape with more or less care. */
final class FileUris {
    private static final String SCHEME = "file:";

    private FileUris() {}

    /**
     * The file that a document of another scheme stands for, as {@code git:/src/a.jl?ref} and
     * {@code vscode-notebook-cell:/a.ipynb#W1} do. Null unless its folder is on this machine.
     */
    static @Nullable Path fileBehind(String uri) {
        String path = uri.replaceFirst("^[^:/]+:(//[^/]*)?", "").replaceFirst("(?s)[?#].*", "");
        Path file = path.startsWith("/") ? toPath(SCHEME + path) : null;
        Path folder = file == null ? null : file.getParent();
        return folder != null && folder.getParent() != null && Files.isDirectory(folder)
                ? file : null;
    }

    /** The path, or null if the URI names no local file, as {@code untitled:1} does not. */
    static @Nullable Path toPath(String uri) {
        if (!uri.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            return null;
        }
        String rest = uri.substring(SCHEME.length()).replaceFirst("^//(localhost)?/", "/");
        try {
            String decoded = URLDecoder.decode(rest.replace("+", "%2B"), StandardCharsets.UTF_8);
            StringBuilder escaped = new StringBuilder(SCHEME);
            for (byte unit : decoded.getBytes(StandardCharsets.UTF_8)) {
                escaped.append(unit == '/' ? "/" : String.format("%%%02X", unit));
            }
            Path path = Path.of(new URI(escaped.toString())).normalize();
            return path.getFileName() == null ? null : path;
        } catch (URISyntaxException | IllegalArgumentException e) {
            return null;
        }
    }
}

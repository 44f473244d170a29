package dev.julienne.docs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.julienne.text.SourceText;
import dev.julienne.text.internal.Utf8;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A Markdown file of a package's manual, as Documenter reads it. Not for several threads. */
public final class Page implements MarkdownText {
    private static final char UNREADABLE = '\uFFFD';

    private final char[] chars;
    private final String text;
    /** The indices from which on offsets run ahead by more than before, and by how much. */
    private int[] indices = new int[16];
    private int[] leads = new int[16];
    private int steps = 1;
    private @Nullable Markdown markdown;

    private Page(byte[] bytes) {
        char[] chars = new char[bytes.length];
        int length = 0;
        int offset = 0;
        while (offset < bytes.length) {
            byte first = bytes[offset];
            if (first == '\r' && offset + 1 < bytes.length && bytes[offset + 1] == '\n') {
                chars[length++] = '\n';
                offset += 2;
            } else if (first >= 0) {
                chars[length++] = (char) first;
                offset++;
                continue;
            } else {
                int codePoint = Utf8.codePointAt(bytes, offset);
                length += Character.toChars(codePoint < 0 ? UNREADABLE : codePoint, chars, length);
                offset += Utf8.length(codePoint);
            }
            addStep(length, offset - length);
        }
        this.chars = chars;
        text = steps == 1 ? new String(bytes, ISO_8859_1) : new String(chars, 0, length);
    }

    public static Page of(SourceText source) {
        return new Page(source.bytes());
    }

    /** The {@code docs/src} folder that makes a page of this {@code .md} file, or null. */
    public static @Nullable Path sourceFolderOf(Path file) {
        if (!file.toString().endsWith(".md")) {
            return null;
        }
        Path folder = file.normalize().getParent();
        while (folder != null && !folder.endsWith("docs/src")) {
            folder = folder.getParent();
        }
        return folder;
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public Markdown markdown() {
        if (markdown == null) {
            markdown = new Markdown(chars, text);
        }
        return markdown;
    }

    @Override
    public int sourceStart(int index) {
        Objects.checkIndex(index, text.length() + 1);
        int found = Arrays.binarySearch(indices, 0, steps, index);
        return index + leads[found >= 0 ? found : -found - 2];
    }

    @Override
    public int sourceEnd(int index) {
        return sourceStart(index);
    }

    private void addStep(int index, int lead) {
        if (steps == indices.length) {
            indices = Arrays.copyOf(indices, 2 * steps);
            leads = Arrays.copyOf(leads, 2 * steps);
        }
        indices[steps] = index;
        leads[steps++] = lead;
    }
}

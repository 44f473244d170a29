package dev.julienne.rules.internal;

import dev.julienne.syntax.NameCharacters;
import dev.julienne.text.SourceText;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names that one file's text links to, quotes, or takes from a module. Immutable. */
public final class Mentions {
    private static final String LINK = "@ref";
    private static final int LONGEST_PATH = 200;

    /** By byte. Every file of a repository may be scanned, so the tests are table look-ups. */
    private static final boolean[] IS_SIGN = new boolean[0x100];
    private static final boolean[] IS_IN_NAME = new boolean[0x100];

    static {
        for (int b = 0; b < IS_SIGN.length; b++) {
            IS_SIGN[b] = ".:\"@=".indexOf(b) >= 0;
            IS_IN_NAME[b] = b >= 0x80 || b == '@' || NameCharacters.isPart(b);
        }
    }

    private final Set<String> linked = new HashSet<>();
    private final Set<String> quoted = new HashSet<>();
    private final Map<String, Set<String>> aliasesOfModule = new HashMap<>();
    private final Map<String, Set<String>> modulesOfName = new HashMap<>();

    private Mentions() {}

    static Mentions in(@Nullable SourceText text) {
        Mentions mentions = new Mentions();
        byte[] bytes = text == null ? new byte[0] : text.bytes();
        boolean[] isSign = IS_SIGN;
        for (int at = 0; text != null && at < bytes.length; at++) {
            if (!isSign[bytes[at] & 0xFF]) {
                if (bytes[at] == 's' && at > 1 && bytes[at - 1] == 'a' && bytes[at - 2] == ' ') {
                    mentions.addImportedAlias(text, at - 1);
                }
                continue;
            }
            switch (bytes[at]) {
                case '.', ':' -> mentions.addMembers(text, at);
                case '"' -> mentions.addQuoted(text, at + 1);
                case '@' -> mentions.addLink(text, at);
                case '=' -> mentions.addAssignedAlias(text, at);
                default -> { }
            }
        }
        return mentions;
    }

    /** As in {@code [`name`](@ref)} or {@code [text](@ref name)}. */
    public boolean isLinked(String name) {
        return linked.contains(name);
    }

    /** Between quotes, alone or as the end of a path. */
    public boolean isQuoted(String name) {
        return quoted.contains(name);
    }

    /** Each {@code M} of {@code M.name} and {@code using M: name} that starts with a capital. */
    public Set<String> modulesOf(String name) {
        return modulesOfName.getOrDefault(name, Set.of());
    }

    /** As in {@code const Alias = Module} or {@code import Module as Alias}. */
    public boolean renames(String module, String alias) {
        return aliasesOf(module).contains(alias);
    }

    public Set<String> aliasesOf(String module) {
        return aliasesOfModule.getOrDefault(module, Set.of());
    }

    private void addAssignedAlias(SourceText text, int sign) {
        int start = Lines.skipBlanks(text, sign + 1);
        if (isCapital(text, start)) {
            int end = nameEnd(text, start);
            while (text.byteAt(end) == '.' && isCapital(text, end + 1)) {
                start = end + 1;
                end = nameEnd(text, start);
            }
            int aliasEnd = Lines.trimBlanks(text.bytes(), 0, sign);
            if (text.byteAt(end) != '(') {
                addRenaming(text, start, end, nameStart(text, aliasEnd), aliasEnd);
            }
        }
    }

    private void addImportedAlias(SourceText text, int at) {
        if (hasAt(text, at - 1, " as ")) {
            int alias = at + "as ".length();
            addRenaming(text, nameStart(text, at - 1), at - 1, alias, nameEnd(text, alias));
        }
    }

    private void addRenaming(SourceText text, int start, int end, int aliasStart, int aliasEnd) {
        if (isCapital(text, start) && isCapital(text, aliasStart)) {
            aliasesOfModule.computeIfAbsent(text.slice(start, end), module -> new HashSet<>(2))
                    .add(text.slice(aliasStart, aliasEnd));
        }
    }

    private static boolean isCapital(SourceText text, int offset) {
        return text.byteAt(offset) >= 'A' && text.byteAt(offset) <= 'Z';
    }

    private void addMembers(SourceText text, int sign) {
        int start = nameStart(text, sign);
        if (!isCapital(text, start)) {
            return;
        } else if (text.byteAt(sign) == '.') {
            addMember(text, start, sign, sign + 1);
            return;
        }
        int next = sign;
        do {
            next = addMember(text, start, sign, afterBlanksAndComments(text, next + 1));
            if (hasAt(text, next, " as ")) {
                next = nameEnd(text, next + " as ".length());
            }
        } while (text.byteAt(next) == ',');
    }

    /** Returns the offset after the member's name, which in a list may be an operator. */
    private int addMember(SourceText text, int moduleStart, int moduleEnd, int start) {
        int end = nameEnd(text, start);
        if (end == start && text.byteAt(moduleEnd) == ':') {
            while (end < text.length() && text.byteAt(end) > ' ' && text.byteAt(end) != ',') {
                end++;
            }
        }
        if (end > start) {
            modulesOfName.computeIfAbsent(text.slice(start, end), name -> new HashSet<>(2))
                    .add(text.slice(moduleStart, moduleEnd));
        }
        return end;
    }

    private static int afterBlanksAndComments(SourceText text, int from) {
        int at = from;
        while (at < text.length() && (text.byteAt(at) == '#' || Lines.isBlank(text.byteAt(at))
                || Lines.isLineEnd(text.byteAt(at)))) {
            at = text.byteAt(at) == '#' ? Lines.end(text, at) : at + 1;
        }
        return at;
    }

    private void addLink(SourceText text, int at) {
        if (hasAt(text, at, LINK)) {
            int labelEnd = Math.max(0, at - "`](".length());
            int target = Math.min(text.length(), at + LINK.length() + 1);
            linked.add(text.slice(nameStart(text, labelEnd), labelEnd));
            linked.add(text.slice(target, nameEnd(text, target)));
        }
    }

    private void addQuoted(SourceText text, int from) {
        byte[] bytes = text.bytes();
        int limit = Math.min(bytes.length, from + LONGEST_PATH);
        int start = from;
        int end = from;
        for (; end < limit && bytes[end] != '"' && bytes[end] != '\n'; end++) {
            start = bytes[end] == '/' ? end + 1 : start;
        }
        if (text.byteAt(end) == '"' && start < end && isInName(bytes[start])) {
            quoted.add(text.slice(start, end));
        }
    }

    private static boolean hasAt(SourceText text, int offset, String ascii) {
        int length = 0;
        while (length < ascii.length() && text.byteAt(offset + length) == ascii.charAt(length)) {
            length++;
        }
        return length == ascii.length();
    }

    private static int nameStart(SourceText text, int end) {
        byte[] bytes = text.bytes();
        int start = end;
        while (start > 0 && isInName(bytes[start - 1])) {
            start--;
        }
        return start;
    }

    private static int nameEnd(SourceText text, int start) {
        byte[] bytes = text.bytes();
        int end = start;
        while (end < bytes.length && isInName(bytes[end])) {
            if (bytes[end] < 0 || bytes[end] == '!') {
                return NameCharacters.end(text, end);
            }
            end++;
        }
        return end;
    }

    private static boolean isInName(byte b) {
        return IS_IN_NAME[b & 0xFF];
    }
}

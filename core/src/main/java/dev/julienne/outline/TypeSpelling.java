package dev.julienne.outline;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Spells the types of one method. Its variables are numbered as they first occur, with their bounds
 * there, so that their names do not matter: {@code Vector{#1(<:Real)}}.
 */
final class TypeSpelling {
    private final List<TypeTree> parameters;
    private final List<TypeTree> numbered = new ArrayList<>(0);
    private final StringBuilder text = new StringBuilder();

    TypeSpelling(List<TypeTree> parameters) {
        this.parameters = parameters;
    }

    /** The innermost of the parameters that has this name. */
    static @Nullable TypeTree parameterNamed(List<TypeTree> parameters, String name) {
        for (int i = parameters.size() - 1; i >= 0; i--) {
            if (parameters.get(i).name().equals(name)) {
                return parameters.get(i);
            }
        }
        return null;
    }

    /** Holds a spelling as a tree that is spelled alike and has the same names. */
    static TypeTree read(String spelling) {
        List<TypeTree> pieces = new ArrayList<>();
        for (int start = 0; start < spelling.length();) {
            int end = start + Character.charCount(spelling.codePointAt(start));
            boolean isName = Character.isJavaIdentifierStart(spelling.codePointAt(start));
            while (isName && end < spelling.length() && continuesPath(spelling, end)) {
                end += Character.charCount(spelling.codePointAt(end));
            }
            String piece = spelling.substring(start, end);
            pieces.add(isName ? TypeTree.named(List.of(piece.split("\\.", -1)))
                    : TypeTree.of(TypeTree.Sort.LITERAL, List.of(piece), List.of()));
            start = end;
        }
        return TypeTree.of(TypeTree.Sort.EXPRESSION, List.of(), pieces);
    }

    private static boolean continuesPath(String spelling, int at) {
        int next = spelling.codePointAt(at);
        return next == '.' ? !spelling.startsWith("..", at)
                : next == '!' || Character.isJavaIdentifierPart(next);
    }

    String of(@Nullable TypeTree tree) {
        if (tree == null) {
            return "";
        } else if (tree.sort() == TypeTree.Sort.NAME && tree.path().size() == 1) {
            return tree.name();
        }
        text.setLength(0);
        append(tree);
        return text.toString();
    }

    private void append(TypeTree tree) {
        List<TypeTree> children = tree.children();
        switch (tree.sort()) {
            case NAME, LITERAL -> text.append(String.join(".", tree.path()));
            case VARIABLE -> appendVariable(tree.name());
            case PARAMETER -> {
                appendVariable(tree.name());
                appendBounds(tree);
            }
            case APPLICATION -> appendAll(String.join(".", tree.path()) + "{", children, "}");
            case WHERE, CALL -> {
                append(children.get(0));
                boolean isCall = tree.sort() == TypeTree.Sort.CALL;
                appendAll(isCall ? "(" : "where{", children.subList(1, children.size()),
                        isCall ? ")" : "}");
            }
            case SUBTYPE -> appendAll("<:", children, "");
            case SPLAT -> appendAll("", children, "...");
            case EXPRESSION -> children.forEach(this::append);
            case UNKNOWN -> text.append('$');
        }
    }

    private void appendAll(String opener, List<TypeTree> trees, String closer) {
        text.append(opener);
        for (int i = 0; i < trees.size(); i++) {
            text.append(i == 0 ? "" : ",");
            append(trees.get(i));
        }
        text.append(closer);
    }

    private void appendVariable(String name) {
        TypeTree parameter = parameterNamed(parameters, name);
        if (parameter == null) {
            text.append(name);
            return;
        }
        int index = numbered.indexOf(parameter);
        text.append('#').append(index < 0 ? numbered.size() + 1 : index + 1);
        if (index < 0) {
            numbered.add(parameter);
            appendBounds(parameter);
        }
    }

    private void appendBounds(TypeTree parameter) {
        List<TypeTree> bounds = parameter.children();
        if (!bounds.get(0).equals(TypeTree.ANY)) {
            appendAll("(<:", bounds.subList(0, 1), ")");
        }
        if (bounds.size() > 1) {
            appendAll("(>:", bounds.subList(1, 2), ")");
        }
    }
}

package dev.julienne.rules.imports;

import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.Lines;
import dev.julienne.text.DisplayWidth;
import dev.julienne.text.Edit;
import dev.julienne.text.SourceText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Names that are sorted together. Each stands after the one before, or starts the next line. */
record NameGroup(List<ListedName> names, RuleContext context) {
    /** Whether only a comma and a comment follow the name on its line. */
    boolean endsLine(int index) {
        return Lines.endsLine(context.source(), afterComma(index));
    }

    /** The comment that ends the name's line, with the blanks before it; or empty. */
    String commentAfter(int index) {
        SourceText source = context.source();
        int start = afterComma(index);
        String rest = endsLine(index) ? source.slice(start, Lines.end(source, start)) : "";
        return rest.isBlank() ? "" : rest;
    }

    boolean hasOneNameALine() {
        for (int i = 0; i < names.size(); i++) {
            if (!endsLine(i)) {
                return false;
            }
        }
        return true;
    }

    /** Each line keeps its count of names, unless one would then be too long for {@code fmt}. */
    Edit sorted() {
        List<Integer> order = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            order.add(i);
        }
        order.sort(Comparator.comparing(names::get, ListedName.ORDER));
        if (hasOneNameALine()) {
            return withComments(order);
        }
        String text = inPlaces(order);
        boolean fits = text.indexOf('\n') < 0 || fits(text);
        return new Edit(start(0), end(last()), fits ? text : filled(order));
    }

    private Edit withComments(List<Integer> order) {
        SourceText source = context.source();
        StringBuilder text = new StringBuilder();
        int done = start(0);
        for (int place = 0; place < names.size(); place++) {
            int moved = order.get(place);
            text.append(source.slice(done, start(place))).append(text(moved))
                    .append(source.slice(end(place), afterComma(place)))
                    .append(commentAfter(moved));
            done = Lines.end(source, afterComma(place));
        }
        return new Edit(start(0), done, text.toString());
    }

    private String inPlaces(List<Integer> order) {
        StringBuilder text = new StringBuilder(text(order.get(0)));
        for (int place = 1; place < names.size(); place++) {
            text.append(context.source().slice(end(place - 1), start(place)))
                    .append(text(order.get(place)));
        }
        return text.toString();
    }

    private boolean fits(String text) {
        for (String line : (head() + text + tail()).split("\r?\n", -1)) {
            if (DisplayWidth.of(line) > context.lineLength()) {
                return false;
            }
        }
        return true;
    }

    /** As many names a line as fit, with the indent of the group's second line. */
    private String filled(List<Integer> order) {
        int firstLineEnd = 0;
        while (!endsLine(firstLineEnd)) {
            firstLineEnd++;
        }
        String indent = Lines.indentOfLine(context.source(), start(firstLineEnd + 1));
        StringBuilder text = new StringBuilder(text(order.get(0)));
        int column = DisplayWidth.of(head() + text);
        for (int place = 1; place < names.size(); place++) {
            String name = text(order.get(place));
            int width = DisplayWidth.of(name);
            int after = place == last() ? DisplayWidth.of(tail()) : ",".length();
            boolean fits = column + ", ".length() + width + after <= context.lineLength();
            text.append(fits ? ", " : "," + context.newline() + indent).append(name);
            column = (fits ? column + ", ".length() : indent.length()) + width;
        }
        return text.toString();
    }

    /** What precedes the first name on its line. */
    private String head() {
        return context.source().slice(Lines.start(context.source(), start(0)), start(0));
    }

    /** What follows the last name on its line. */
    private String tail() {
        return context.source().slice(end(last()), Lines.end(context.source(), end(last())));
    }

    private int afterComma(int index) {
        int next = Lines.skipBlanks(context.source(), end(index));
        return context.source().byteAt(next) == ',' ? next + 1 : end(index);
    }

    private int last() {
        return names.size() - 1;
    }

    private int start(int index) {
        return names.get(index).node().start();
    }

    private int end(int index) {
        return names.get(index).node().end();
    }

    private String text(int index) {
        return names.get(index).node().text();
    }
}

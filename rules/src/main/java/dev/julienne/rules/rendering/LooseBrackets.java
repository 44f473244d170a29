package dev.julienne.rules.rendering;

import dev.julienne.docs.Inline;
import dev.julienne.rule.Fix;
import dev.julienne.rules.internal.ReferenceLinks;
import java.util.BitSet;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what was meant as a link among the brackets that Markdown has left as text. */
final class LooseBrackets {
    /** What stands in {@link #shape} for each char of a code span, and of other markup. */
    private static final char CODE = '\u0001';
    private static final char MARKUP = '\u0002';

    private static final int LONGEST_LABEL = 200;
    private static final String SPAN = "(?<!\u0001)\u0001++";
    private static final String LABEL = "[^\\[\\]()\u0002]{1,200}+";
    private static final String ADDRESS = "https?://[^\\s\\[\\]()]++";
    private static final String REF = "@ref(?: [^\\s\\[\\](){}]{1,200}+)?";

    /** A name in code and an {@code @ref}, with any brackets but the right ones. */
    private static final Pattern CODE_AND_REF = Pattern.compile("(?<open>[\\[({]?)(?<label>" + SPAN
            + ")(?<middle>[\\])}]?[\\[({]?)(?<target>" + REF + ")(?<close>[\\])}]?)");
    private static final Pattern SWAPPED = Pattern.compile("\\((?<label>" + LABEL
            + ")\\)\\[(?<target>" + REF + "|" + ADDRESS + ")\\]");
    private static final Pattern ALL_SQUARE = Pattern.compile("\\[(?<label>" + LABEL
            + ")\\]\\[(?<target>" + REF + "|" + ADDRESS + ")\\]");
    private static final Pattern SPACED = Pattern.compile("\\[(?<label>[^\\[\\]]{1,200}+)\\]"
            + "(?<gap>[ \n]++)\\((?<target>@(?:ext)?ref[^()]{0,200}+"
            + "|https?://[^\\s]*+|[^()]{1,200}+\\))");
    private static final Pattern REMNANT = Pattern.compile("[\\[({\\]]@ref\\b|\\]\\(https?://");
    private static final Pattern LABELLED = Pattern.compile(
            "(?m)^ *+\\[[^\\[\\]^]{1,200}+\\]: ++<?https?://"
                    + "|(?<![\\w\\])])\\[" + LABEL + "\\]\\[\\]");
    private static final Pattern BARE_NAME = Pattern.compile(
            "(?<![\\w\\])\u0001\u0002])\\[(?<label>" + SPAN + ")\\](?![(\\[:\\w]|\\)\\()");
    private static final Pattern NAME = Pattern.compile(
            "`(?!(?:true|false|nothing|missing|Inf|NaN)`)"
                    + "@?[\\p{L}_][\\p{L}\\p{N}_!.@]*+(?:\\(.*\\))?`");

    private final Review review;
    private final int base;
    /** The passage, with all that is not plain text masked. */
    private final String shape;
    private final BitSet explained = new BitSet();

    LooseBrackets(Passage passage, Review review) {
        this.review = review;
        this.base = passage.start();
        StringBuilder masked = new StringBuilder();
        for (Inline inline : passage.inlines()) {
            if (inline.type() == Inline.Type.TEXT) {
                masked.append(withoutEscapedBrackets(inline.text()));
            } else {
                char mask = inline.type() == Inline.Type.CODE ? CODE : MARKUP;
                masked.append(String.valueOf(mask).repeat(inline.text().length()));
            }
        }
        shape = masked.toString();
    }

    private static String withoutEscapedBrackets(String text) {
        return text.replace("\\[", "..").replace("\\]", "..").replace("\\(", "..");
    }

    static boolean mayHoldSpacedLink(String text) {
        return text.contains("] (") || text.contains("] \n") || text.contains("]\n");
    }

    /** What Julia 1.12 takes for links, though a blank parts label and target. */
    static Stream<MatchResult> spacedLinks(String text) {
        return SPACED.matcher(text).results();
    }

    void check() {
        boolean hasTarget = shape.contains("@ref") || shape.contains("http");
        if (mayHoldSpacedLink(shape)) {
            for (Matcher match = SPACED.matcher(shape); findNew(match);) {
                reportSpaced(match);
            }
        }
        if (hasTarget) {
            for (Pattern pattern : List.of(SWAPPED, ALL_SQUARE)) {
                for (Matcher match = pattern.matcher(shape); findNew(match);) {
                    reportMistyped(match, rewrite(match));
                }
            }
            for (Matcher match = CODE_AND_REF.matcher(shape); findNew(match);) {
                reportMistyped(match, isWhole(match) ? rewrite(match) : null);
            }
            for (Matcher match = REMNANT.matcher(shape); findNew(match);) {
                reportMistyped(match, null);
            }
        }
        if (hasTarget || shape.contains("][]")) {
            for (Matcher match = LABELLED.matcher(shape); findNew(match);) {
                report(match, "Julia has no links by label, so this is shown as text",
                        "Write `[text](address)`", null);
            }
        }
        if (shape.contains("[" + CODE)) {
            for (Matcher match = BARE_NAME.matcher(shape); findNew(match);) {
                checkBareName(match);
            }
        }
    }

    private boolean findNew(Matcher match) {
        while (match.find()) {
            if (explained.get(match.start(), match.end()).isEmpty()) {
                explained.set(match.start(), match.end());
                return true;
            }
        }
        return false;
    }

    private void reportSpaced(Matcher match) {
        String target = match.group("target");
        if (target.startsWith("@") || target.startsWith("http") || target.endsWith(".md)")) {
            report(match, "a blank parts this link from its target, so newer Julia shows it"
                    + " as text", "Remove the blank", review.replacing("Remove the blank",
                            base + match.start("gap"), base + match.end("gap"), ""));
        } else if (!match.group("label").startsWith("^")) {
            report(match, "Julia up to 1.12 shows this as a link, and hides what is in parentheses",
                    "Put the brackets in backticks, or a word between them and the parentheses",
                    null);
        }
    }

    /** False where a bracket at either end may belong to the sentence, or to a longer label. */
    private boolean isWhole(Matcher match) {
        String middle = match.group("middle");
        boolean opened = match.group("open").equals("[");
        boolean closed = !match.group("close").isEmpty();
        if (middle.isEmpty() || (middle.length() == 1 && "])}".contains(middle))) {
            return opened && !closed && !middle.isEmpty();
        }
        String before = shape.substring(Math.max(0, match.start() - LONGEST_LABEL), match.start());
        boolean longerLabel = before.lastIndexOf('[') > before.lastIndexOf(']');
        return closed && !shape.startsWith("]", match.end())
                && (opened || (match.group("open").isEmpty() && !longerLabel
                        && !shape.startsWith("]", match.start() - 1)));
    }

    private Fix rewrite(Matcher match) {
        return review.replacing("Mend the brackets", base + match.start(), base + match.end(),
                "[" + spelling(match, "label") + "](" + spelling(match, "target") + ")");
    }

    private String spelling(Matcher match, String group) {
        return review.spelling(base + match.start(group), base + match.end(group));
    }

    /** After other code or at the start of an item, brackets show a default or an option. */
    private void checkBareName(Matcher match) {
        int start = base + match.start();
        String label =
                review.text.substring(base + match.start("label"), base + match.end("label"));
        boolean afterCode = match.start() > 1 && shape.charAt(match.start() - 2) == CODE;
        boolean headsItem = match.start() == 0 && match.end() < shape.length()
                && review.rows.column(start) > 0;
        if (NAME.matcher(label).matches() && !afterCode && !headsItem) {
            boolean canLink = !label.endsWith(".jl`")
                    && ReferenceLinks.canAdd(label.substring(1), review.subject, review.context);
            report(match, "this link has no target, so it is shown as code in brackets",
                    "Add `(@ref)`", !canLink ? null : Review.fix(
                            "Add `(@ref)`", List.of(review.after(base + match.end(), "(@ref)"))));
        }
    }

    private void reportMistyped(Matcher match, @Nullable Fix fix) {
        report(match, "the brackets of this link are mistyped, so it is shown as text",
                "Write `[text](target)`", fix);
    }

    private void report(Matcher match, String message, String help, @Nullable Fix fix) {
        review.report(base + match.start(), base + match.end(), message, help, fix);
    }
}

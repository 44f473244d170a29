package dev.julienne.rules.notation;

import dev.julienne.rule.CommentRule;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.english.WordList;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.NameCharacters;
import dev.julienne.syntax.Node;
import dev.julienne.text.Edit;

/** Finds line comments with no space after the hash. */
public final class CommentSpace extends BuiltInRule implements CommentRule {
    /** What Literate.jl, Documenter and editors read directly after the hash. */
    private static final WordList MARKERS = new WordList("endregion hide jl md nb region src");

    public CommentSpace() {
        super("notation", "comment-space");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A line comment has no space after its `#`.",
                """
                Shebangs, rules such as `#----`, issue numbers such as `#678`, and the markers of
                tools, such as `#src`, `#hide` and `#%%`, are left alone.

                The wording fix adds the space.
                """,
                "x = 1 #metres\n",
                "x = 1 # metres\n");
    }

    @Override
    public boolean enabledByDefault() {
        return false;
    }

    @Override
    public void checkComment(Node comment, RuleContext context) {
        if (comment.kind() != Kind.LINE_COMMENT
                || context.source().byteAt(comment.start() + 1) <= ' ') {
            return;
        }
        String text = comment.text();
        char first = text.charAt(1);
        String word = text.substring(1, NameCharacters.end(text, 1));
        boolean issueNumber = !word.isEmpty() && word.chars().allMatch(Character::isDigit);
        if ((Character.isLetterOrDigit(first) || "@([\"`_".indexOf(first) >= 0)
                && !MARKERS.contains(word) && !issueNumber) {
            context.report(Finding.at(comment.start(), comment.start() + 1,
                            "the comment has no space after its `#`")
                    .withFix(Fix.of(Grade.WORDING, "Add a space",
                            Edit.insert(comment.start() + 1, " "))));
        }
    }
}

package dev.julienne.store;

import org.jspecify.annotations.Nullable;

/** A question with the answer that it got. No record, whose methods would slow the start. */
final class Fact {
    final Question question;
    final long answer;
    /** The mark of the last store that upheld it. Threads may race, and then only ask again. */
    @Nullable Object upheldBy;

    Fact(Question question, long answer) {
        this.question = question;
        this.answer = answer;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Fact that
                && answer == that.answer && question.equals(that.question);
    }

    @Override
    public int hashCode() {
        return question.hashCode();
    }
}

package dev.julienne.store;

/** A question with the answer that it got. No record, whose methods would slow the start. */
final class Fact {
    final Question question;
    final long answer;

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

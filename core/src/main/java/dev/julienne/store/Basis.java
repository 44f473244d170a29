package dev.julienne.store;

/**
 * What a result rests on: the questions that were put to the store, with their answers. The result
 * is good for as long as {@link FileStore#upholds} it. Immutable.
 */
public final class Basis {
    /** The basis of a result that asked for nothing. */
    public static final Basis EMPTY = new Basis(new Question[0], new long[0], new Basis[0]);

    final Question[] questions;
    final long[] answers;
    /** The bases of shared results. All files of a package refer to its one basis. */
    final Basis[] parts;

    Basis(Question[] questions, long[] answers, Basis[] parts) {
        this.questions = questions;
        this.answers = answers;
        this.parts = parts;
    }

    public boolean isEmpty() {
        return questions.length == 0 && parts.length == 0;
    }
}

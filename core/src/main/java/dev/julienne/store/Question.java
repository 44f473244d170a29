package dev.julienne.store;

/** Something that can be asked of the store. No record, whose methods would slow the start. */
final class Question {
    /** What is asked about the subject. */
    enum Topic { KIND, TEXT, LISTING, REAL_PATH, VARIABLE }

    final Topic topic;
    /** An absolute and normalised path, or the name of an environment variable. */
    final String subject;

    Question(Topic topic, String subject) {
        this.topic = topic;
        this.subject = subject;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Question that
                && topic == that.topic && subject.equals(that.subject);
    }

    @Override
    public int hashCode() {
        return subject.hashCode() * 31 + topic.ordinal();
    }
}

package dev.julienne.scope;

/** A turn in the control flow, between two references. */
enum FlowEvent {
    /** Starts the first of some alternatives. */
    FORK,
    /** What this alternative has assigned so far may be assigned in the later ones too. */
    SHARE,
    /** Ends an alternative, and starts the next from where the first started. */
    OR,
    /** Ends the last alternative. */
    JOIN,
    /** Ends a single alternative, which may be skipped. */
    JOIN_OPTIONAL,
    /** Starts a loop or a {@code try}: any assignment in it may come before any read in it. */
    OPEN_LOOP,
    OPEN_TRY,
    CLOSE,
    /** Closes a {@code while true}, which only a {@code break} leaves. */
    CLOSE_ENDLESS,
    /** {@code return}, or a call that throws. */
    EXIT,
    /** An exit, if the callee that was read is Base's. */
    THROW,
    BREAK,
    /** Goes on somewhere near: {@code continue}, or the end of a {@code finally}. */
    SKIP,
    GOTO,
    LABEL
}

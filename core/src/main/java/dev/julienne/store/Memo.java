package dev.julienne.store;

/** A recipe's result, with what it rests on. */
record Memo<T>(T value, Basis basis) {}

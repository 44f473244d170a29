package dev.julienne.rules.internal.english;

/** New text for the characters of a sentence from {@code start} up to {@code end}. */
public record WordEdit(int start, int end, String text) {}

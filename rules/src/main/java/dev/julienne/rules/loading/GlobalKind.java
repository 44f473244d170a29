package dev.julienne.rules.loading;

/** How a global gets its value. */
enum GlobalKind {
    FUNCTION("a function"),
    TYPE("a type"),
    MODULE("a module"),
    ENUM_MEMBER("a member of an enum"),
    CONSTANT("a constant"),
    VARIABLE("a variable");

    final String noun;

    GlobalKind(String noun) {
        this.noun = noun;
    }
}

package dev.julienne.scope.internal;

/** Lets the later stages reach the tables behind a file's scopes, and keeps them out of the API. */
public abstract class TableOwner {
    final FileTables owned;

    protected TableOwner(FileTables tables) {
        owned = tables;
    }
}

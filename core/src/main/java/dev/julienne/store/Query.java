package dev.julienne.store;

/** A recipe with the path that it is to work on. No record, whose methods would slow the start. */
final class Query {
    final Recipe<?> recipe;
    final String path;

    Query(Recipe<?> recipe, String path) {
        this.recipe = recipe;
        this.path = path;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Query that && path.equals(that.path) && recipe.equals(that.recipe);
    }

    @Override
    public int hashCode() {
        return path.hashCode() * 31 + recipe.hashCode();
    }
}

package dev.julienne.manual;

import dev.julienne.outline.Place;
import java.nio.file.Path;

/**
 * A place on a page.
 *
 * @param rank how many pages Documenter expands before this one
 */
record PagePlace(Path page, int rank, Place place) {
    boolean isBefore(PagePlace other) {
        return rank < other.rank || (rank == other.rank && place.start() < other.place.start());
    }
}

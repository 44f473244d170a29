package dev.julienne.scope;

import dev.julienne.scope.internal.Groups;
import java.util.AbstractList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The objects that stand for the rows of one table. Each is made once, when it is asked for. */
final class RowViews<T> {
    private final @Nullable Object[] views;
    private final IntFunction<T> maker;

    RowViews(int rows, IntFunction<T> maker) {
        views = new Object[rows];
        this.maker = maker;
    }

    @SuppressWarnings("unchecked") // Only what the maker made is stored.
    T get(int row) {
        Object view = views[row];
        return (T) (view != null ? view : make(row));
    }

    /** Apart from {@link #get}, so that the quick compiler inlines that. */
    private Object make(int row) {
        Object view = Objects.requireNonNull(maker.apply(row));
        views[row] = view;
        return view;
    }

    List<T> all() {
        return new Slice(null, 0, views.length);
    }

    List<T> of(Groups groups, int key) {
        int start = groups.start(key);
        int end = groups.end(key);
        return start == end ? Collections.emptyList() : new Slice(groups.rows, start, end);
    }

    private final class Slice extends AbstractList<T> implements RandomAccess {
        private final int @Nullable [] rows;
        private final int start;
        private final int end;

        Slice(int @Nullable [] rows, int start, int end) {
            this.rows = rows;
            this.start = start;
            this.end = end;
        }

        @Override
        public T get(int index) {
            return at(start + Objects.checkIndex(index, end - start));
        }

        private T at(int position) {
            return RowViews.this.get(rows == null ? position : rows[position]);
        }

        @Override
        public int size() {
            return end - start;
        }

        /** The inherited one makes three virtual calls for each item. */
        @Override
        public Iterator<T> iterator() {
            return new Iterator<>() {
                private int position = start;

                @Override
                public boolean hasNext() {
                    return position < end;
                }

                @Override
                public T next() {
                    if (position == end) {
                        throw new NoSuchElementException();
                    }
                    return at(position++);
                }
            };
        }
    }
}

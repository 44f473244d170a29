package dev.julienne.playground.jdk;

import java.util.List;
import java.util.ListIterator;
import java.util.NoSuchElementException;

/** A list iterator that knows only its index, and leaves every change to the list itself. */
final class IndexIterator<T> implements ListIterator<T> {
    private static final int NONE = -1;

    private final List<T> list;
    private int next;
    private int lastReturned = NONE;

    IndexIterator(List<T> list) {
        this.list = list;
    }

    @Override
    public boolean hasNext() {
        return next < list.size();
    }

    @Override
    public boolean hasPrevious() {
        return next > 0;
    }

    @Override
    public T next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        lastReturned = next++;
        return list.get(lastReturned);
    }

    @Override
    public T previous() {
        if (!hasPrevious()) {
            throw new NoSuchElementException();
        }
        lastReturned = --next;
        return list.get(lastReturned);
    }

    @Override
    public int nextIndex() {
        return next;
    }

    @Override
    public int previousIndex() {
        return next - 1;
    }

    @Override
    public void remove() {
        list.remove(lastReturned);
        next = lastReturned;
        lastReturned = NONE;
    }

    @Override
    public void set(T element) {
        list.set(lastReturned, element);
    }

    @Override
    public void add(T element) {
        list.add(next++, element);
        lastReturned = NONE;
    }
}

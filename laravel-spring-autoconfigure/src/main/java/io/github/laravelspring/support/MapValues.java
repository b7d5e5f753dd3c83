package io.github.laravelspring.support;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.Iterator;
import java.util.ListIterator;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A map's values as a live list. Reading by index takes linear time. */
final class MapValues<V extends @Nullable Object> extends AbstractList<V> implements Serializable {

    private static final long serialVersionUID = 1;

    private final Map<?, V> map;

    MapValues(Map<?, V> map) {
        this.map = map;
    }

    @Override
    public V get(int index) {
        return before(index).next();
    }

    @Override
    public V remove(int index) {
        Iterator<V> values = before(index);
        V value = values.next();
        values.remove();
        return value;
    }

    @Override
    public void clear() {
        map.clear();
    }

    @Override
    public int size() {
        return map.size();
    }

    @Override
    public Iterator<V> iterator() {
        return map.values().iterator();
    }

    @Override
    public ListIterator<V> listIterator(int index) {
        return map.values().stream().toList().listIterator(index);
    }

    private Iterator<V> before(int index) {
        Iterator<V> values = iterator();
        for (int skipped = Objects.checkIndex(index, size()); skipped > 0; skipped--) {
            values.next();
        }
        return values;
    }
}

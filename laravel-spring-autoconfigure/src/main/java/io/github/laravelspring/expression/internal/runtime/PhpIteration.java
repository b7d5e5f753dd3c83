package io.github.laravelspring.expression.internal.runtime;

import io.github.laravelspring.support.FluentList;
import io.github.laravelspring.support.LazyCollection;
import io.github.laravelspring.support.internal.Members;
import io.github.laravelspring.support.internal.PhpArrays;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One pass of {@code foreach} over a container, or over the properties of an object. */
public final class PhpIteration {

    private final Iterator<?> source;
    private final boolean keyed;
    private final int size;
    private int index = -1;
    private @Nullable Object key;
    private @Nullable Object value;

    private PhpIteration(Iterator<?> source, boolean keyed, int size) {
        this.source = source;
        this.keyed = keyed;
        this.size = size;
    }

    public static PhpIteration over(@Nullable Object subject) {
        if (subject instanceof PhpArray array && array.isList()) {
            return over(array.values());
        } else if (subject instanceof FluentList<?> changeable) {
            return over(new ArrayList<>(changeable));
        } else if (subject instanceof Collection<?> collection) {
            return new PhpIteration(collection.iterator(), false, collection.size());
        } else if (subject instanceof Map<?, ?> map) {
            return new PhpIteration(map.entrySet().iterator(), true, map.size());
        } else if (subject instanceof LazyCollection<?> lazy) {
            return over(lazy.iterator());
        } else if (subject instanceof Stream<?> stream) {
            return over(stream.iterator());
        } else if (subject instanceof Iterator<?> iterator) {
            return new PhpIteration(iterator, false, -1);
        } else if (PhpArrays.isIterable(subject)) {
            return over(PhpArrays.values(subject));
        } else if (subject instanceof PhpObject object) {
            return over(new LinkedHashMap<>(object.properties()));
        } else if (subject instanceof Record && PhpSandbox.allowsByDefault(subject.getClass())) {
            return over(Members.toMap(subject));
        }
        throw new PhpError(
                "Expected an array or something to iterate over, but got " + PhpTypes.typeName(subject) + ".");
    }

    public boolean advance() {
        if (!source.hasNext()) {
            return false;
        }
        index++;
        value = source.next();
        if (keyed && value instanceof Map.Entry<?, ?> entry) {
            key = entry.getKey();
            value = entry.getValue();
        }
        return true;
    }

    /** The key. One that is an object in a Java map, such as an enum or a date, stays that object. */
    public @Nullable Object key() {
        if (!keyed) {
            return (long) index;
        }
        return key instanceof String ? PhpArray.key(key) : key;
    }

    public @Nullable Object value() {
        return value;
    }

    /** How many elements came before the current one; -1 before the first. */
    public int index() {
        return index;
    }

    /** The number of elements, or -1 for a source that is read on demand. */
    public int size() {
        return size;
    }

    public boolean hasNext() {
        return source.hasNext();
    }
}

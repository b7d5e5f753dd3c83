package io.github.laravelspring.expression.internal.runtime;

import io.github.laravelspring.support.FluentList;
import io.github.laravelspring.support.FluentMap;
import java.util.AbstractMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Laravel's collection as templates see it. Unlike a {@link FluentList} it keeps its keys through filtering and
 * sorting, which templates rely on.
 */
public final class PhpCollection extends AbstractMap<Object, @Nullable Object> {

    private final @Nullable Object source;
    private PhpArray items;

    public PhpCollection(PhpArray items) {
        this(items, null);
    }

    private PhpCollection(PhpArray items, @Nullable Object source) {
        this.items = items;
        this.source = source;
    }

    /** A collection of the elements of a Java container. Changes to it reach a fluent list or map behind it. */
    public static PhpCollection viewOf(@Nullable Object container) {
        return container instanceof PhpCollection collection
                ? collection
                : new PhpCollection(PhpArray.from(container), container);
    }

    public PhpArray items() {
        return items;
    }

    @SuppressWarnings("unchecked")
    public void replaceItems(PhpArray replacement) {
        items = replacement;
        if (source instanceof FluentList<?> list) {
            list.clear();
            replacement.values().forEach(value -> ((List<@Nullable Object>) list).add(JavaConversion.toJava(value)));
        } else if (source instanceof FluentMap<?, ?> map) {
            map.clear();
            ((Map<String, @Nullable Object>) map).putAll(replacement.toJavaMap());
        }
    }

    @Override
    public int size() {
        return items.size();
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return items.containsKey(key);
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
        return items.get(key);
    }

    @Override
    public Set<Entry<Object, @Nullable Object>> entrySet() {
        return items.entrySet();
    }
}

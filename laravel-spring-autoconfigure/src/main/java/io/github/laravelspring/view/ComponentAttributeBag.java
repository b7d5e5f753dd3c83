package io.github.laravelspring.view;

import io.github.laravelspring.expression.internal.runtime.PhpHtml;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.support.Htmlable;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.view.internal.CssLists;
import java.util.AbstractMap;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;

/** The attributes of a component's tag, which print as HTML. Immutable; its values are already escaped. */
public final class ComponentAttributeBag extends AbstractMap<String, @Nullable Object> implements Htmlable {

    public static final ComponentAttributeBag EMPTY = new ComponentAttributeBag(Map.of());

    private final Map<String, @Nullable Object> attributes;

    /** A default that goes before the tag's own value instead of yielding to it. */
    private record Prepended(String value) {}

    /** Takes values that are safe to print inside double quotes; {@link #merge} escapes those that are not. */
    public ComponentAttributeBag(Map<String, ?> escaped) {
        this.attributes = Collections.unmodifiableMap(new LinkedHashMap<>(escaped));
    }

    public Map<String, @Nullable Object> getAttributes() {
        return attributes;
    }

    public Map<String, @Nullable Object> all() {
        return attributes;
    }

    @Override
    public @Nullable Object get(@Nullable Object name) {
        return attributes.get(name);
    }

    public @Nullable Object get(String name, @Nullable Object fallback) {
        Object value = attributes.get(name);
        return value == null ? fallback : value;
    }

    /** The value of the first attribute. */
    public @Nullable Object first(@Nullable Object fallback) {
        return attributes.isEmpty() ? fallback : attributes.values().iterator().next();
    }

    public boolean has(String... names) {
        return Arrays.stream(names).allMatch(attributes::containsKey);
    }

    public boolean hasAny(String... names) {
        return Arrays.stream(names).anyMatch(attributes::containsKey);
    }

    public boolean missing(String name) {
        return !has(name);
    }

    /** Whether nothing would be printed. */
    @Override
    public boolean isEmpty() {
        return toHtml().isEmpty();
    }

    public boolean isNotEmpty() {
        return !isEmpty();
    }

    public ComponentAttributeBag only(String... names) {
        return filter((value, name) -> ObjectUtils.containsElement(names, name));
    }

    public ComponentAttributeBag except(String... names) {
        return filter((value, name) -> !ObjectUtils.containsElement(names, name));
    }

    /** The attributes whose value and name, in that order, pass the test. */
    public ComponentAttributeBag filter(BiPredicate<@Nullable Object, String> test) {
        Map<String, @Nullable Object> kept = new LinkedHashMap<>(attributes);
        kept.entrySet().removeIf(attribute -> !test.test(attribute.getValue(), attribute.getKey()));
        return new ComponentAttributeBag(kept);
    }

    public ComponentAttributeBag whereStartsWith(String... prefixes) {
        return filter((value, name) -> Str.startsWith(name, List.of(prefixes)));
    }

    public ComponentAttributeBag thatStartWith(String... prefixes) {
        return whereStartsWith(prefixes);
    }

    public ComponentAttributeBag whereDoesntStartWith(String... prefixes) {
        return filter((value, name) -> !Str.startsWith(name, List.of(prefixes)));
    }

    /** Merges a list of classes, or a map of them to conditions. Templates call this {@code class}. */
    public ComponentAttributeBag classes(@Nullable Object classes) {
        return merge(Map.of("class", CssLists.classes(classes)));
    }

    public ComponentAttributeBag style(@Nullable Object styles) {
        return merge(Map.of("style", CssLists.styles(styles)));
    }

    /** Marks a value for {@link #merge}, which then puts it before the tag's own. */
    public Object prepends(String value) {
        return new Prepended(value);
    }

    /** Adds defaults, escaped. The tag's own values win, except that {@code class} and {@code style} are joined. */
    public ComponentAttributeBag merge(@Nullable Map<String, ?> defaults) {
        return merge(defaults == null ? Map.of() : defaults, true);
    }

    public ComponentAttributeBag merge(Map<String, ?> defaults, boolean escape) {
        Map<String, @Nullable Object> merged = new LinkedHashMap<>();
        defaults.forEach((name, value) -> {
            Object plain = value instanceof Prepended prepended ? prepended.value() : value;
            merged.put(name, escape && plain instanceof CharSequence text ? PhpHtml.escape(text.toString()) : plain);
        });
        Map<String, @Nullable Object> replacing = new LinkedHashMap<>();
        attributes.forEach((name, value) -> {
            if (name.equals("class") || name.equals("style") || defaults.get(name) instanceof Prepended) {
                merged.put(
                        name,
                        joined(merged.get(name), name.equals("style") ? Str.finish(PhpTypes.text(value), ";") : value));
            } else {
                replacing.put(name, value);
            }
        });
        merged.putAll(replacing);
        return new ComponentAttributeBag(merged);
    }

    /** What {@code $attributes([…])} calls. */
    public ComponentAttributeBag invoke(@Nullable Map<String, ?> defaults) {
        return merge(defaults);
    }

    @Override
    public Set<Entry<String, @Nullable Object>> entrySet() {
        return attributes.entrySet();
    }

    @Override
    public String toHtml() {
        StringJoiner html = new StringJoiner(" ");
        attributes.forEach((name, value) -> {
            if (value != null && !value.equals(false)) {
                boolean bare = name.equals("x-data") || name.startsWith("wire:");
                String text = value.equals(true) ? (bare ? "" : name) : PhpTypes.text(value);
                html.add(name + "=\"" + text.trim().replace("\"", "\\\"") + "\"");
            }
        });
        return html.toString();
    }

    @Override
    public String toString() {
        return toHtml();
    }

    private static String joined(@Nullable Object first, @Nullable Object second) {
        return Stream.of(first, second)
                .filter(PhpTypes::truthy)
                .map(PhpTypes::text)
                .distinct()
                .collect(Collectors.joining(" "));
    }
}

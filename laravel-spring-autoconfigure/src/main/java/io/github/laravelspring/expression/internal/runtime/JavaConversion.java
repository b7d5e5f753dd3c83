package io.github.laravelspring.expression.internal.runtime;

import io.github.laravelspring.support.FluentList;
import io.github.laravelspring.support.FluentMap;
import io.github.laravelspring.support.HtmlString;
import io.github.laravelspring.support.Htmlable;
import io.github.laravelspring.support.internal.PhpArrays;
import io.github.laravelspring.support.internal.PhpValues;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.util.NumberUtils;

/** Converts PHP's values to the types that Java methods declare, as leniently as PHP coerces arguments. */
public final class JavaConversion {

    /** The {@link #distance} of a value that cannot be converted. */
    static final int IMPOSSIBLE = 1000;

    private JavaConversion() {}

    /** The value with PHP's arrays, objects and collections turned into Java's lists and maps. */
    public static @Nullable Object toJava(@Nullable Object value) {
        if (value instanceof PhpArray array) {
            return array.isList() ? toJavaList(array) : array.toJavaMap();
        }
        if (value instanceof PhpCollection collection) {
            PhpArray items = collection.items();
            return items.isList() ? FluentList.make(toJavaList(items)) : FluentMap.make(items.toJavaMap());
        }
        return value instanceof PhpObject object ? PhpArray.from(object).toJavaMap() : value;
    }

    /** How poorly a value suits a parameter; the overload with the least total is called. */
    static int distance(@Nullable Object value, Class<?> declared) {
        Class<?> type = ClassUtils.resolvePrimitiveIfNecessary(declared);
        if (value == null) {
            return declared.isPrimitive() ? 5 : 1;
        } else if (type == Object.class) {
            return 3;
        } else if (PhpTypes.isIterable(value) && isContainer(type)) {
            boolean list = !(value instanceof Map<?, ?>) || PhpArrays.isList(value);
            return list == Map.class.isAssignableFrom(type) ? 2 : 0;
        } else if (type.isInstance(value)) {
            return 0;
        } else if (Number.class.isAssignableFrom(type)) {
            boolean whole = type != Double.class && type != Float.class && type != BigDecimal.class;
            int numeric = PhpValues.isInteger(value) == whole ? 1 : 2;
            return value instanceof Number ? numeric : PhpValues.isNumeric(value) ? 4 : IMPOSSIBLE;
        } else if (type == String.class || type == CharSequence.class) {
            return PhpTypes.isArray(value) || value instanceof PhpCallable ? IMPOSSIBLE : 4;
        } else if (value instanceof PhpCallable) {
            return type.isInterface() && !isContainer(type) ? 1 : IMPOSSIBLE;
        } else if (PhpTypes.isDate(type) && PhpTypes.isDate(value.getClass())) {
            return 1;
        }
        return isContainer(type) || type == Boolean.class ? 8 : value instanceof String ? 6 : IMPOSSIBLE;
    }

    public static @Nullable Object convert(PhpFrame frame, @Nullable Object value, ResolvableType declared) {
        Class<?> type = ClassUtils.resolvePrimitiveIfNecessary(declared.toClass());
        if (value == null && !declared.toClass().isPrimitive()) {
            return type == Optional.class ? Optional.empty() : null;
        } else if (type == Object.class) {
            return toJava(value);
        } else if (type == Boolean.class) {
            return PhpTypes.truthy(value);
        } else if (type == String.class || type == CharSequence.class) {
            return PhpTypes.text(value);
        } else if (isContainer(type)) {
            return container(frame, value, declared);
        } else if (type.isInstance(value)) {
            return value;
        } else if (Number.class.isAssignableFrom(type)) {
            return number(value, type.asSubclass(Number.class));
        }
        return other(frame, value, declared);
    }

    private static @Nullable Object other(PhpFrame frame, @Nullable Object value, ResolvableType declared) {
        Class<?> type = ClassUtils.resolvePrimitiveIfNecessary(declared.toClass());
        if (type == PhpCallable.class) {
            return PhpCallables.from(frame, value);
        } else if (type == PhpReference.class) {
            return PhpReference.to(value);
        } else if (type == Optional.class) {
            return Optional.ofNullable(convert(frame, value, declared.getGeneric(0)));
        } else if (value instanceof PhpCallable callable && type.isInterface()) {
            return PhpCallables.adapt(frame, callable, type);
        } else if (PhpTypes.isDate(type)) {
            return date(frame.library().date(value), type);
        } else if (type == Duration.class && value instanceof Number seconds) {
            return Duration.ofSeconds(seconds.longValue());
        } else if (value instanceof CharSequence text) {
            return parse(frame, text.toString(), type);
        }
        throw mismatch(value, type);
    }

    /** Only value types are made from text: never a file, a URL or a class that was not registered. */
    private static Object parse(PhpFrame frame, String text, Class<?> type) {
        if (type.isEnum()) {
            return PhpClass.enumConstant(type, text).orElseThrow(() -> mismatch(text, type));
        } else if (type == Class.class) {
            return frame.library().type(text).javaType();
        } else if (type == Pattern.class) {
            return PhpPatterns.compile(text);
        } else if (type == Character.class && text.length() == 1) {
            return text.charAt(0);
        } else if (type == Locale.class) {
            return Locale.forLanguageTag(text.replace('_', '-'));
        } else if (type == ZoneId.class) {
            return ZoneId.of(text);
        } else if (type == UUID.class) {
            return UUID.fromString(text);
        } else if (type == Htmlable.class) {
            return new HtmlString(PhpHtml.escape(text));
        }
        throw mismatch(text, type);
    }

    private static Number number(@Nullable Object value, Class<? extends Number> type) {
        Number number = PhpArithmetic.operand(value);
        if (type == Number.class) {
            return number;
        }
        if (type == Integer.class) {
            return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, number.longValue()));
        }
        return NumberUtils.convertNumberToTargetClass(number, type);
    }

    private static Object date(ZonedDateTime date, Class<?> type) {
        if (type == LocalDate.class || type == LocalDateTime.class) {
            return type == LocalDate.class ? date.toLocalDate() : date.toLocalDateTime();
        }
        if (type == Instant.class || type == OffsetDateTime.class) {
            return type == Instant.class ? date.toInstant() : date.toOffsetDateTime();
        }
        return type == ZonedDateTime.class ? date : Date.from(date.toInstant());
    }

    private static boolean isContainer(Class<?> type) {
        return type.isArray()
                || type == PhpArray.class
                || type == PhpCollection.class
                || type == Map.class
                || type == Set.class
                || (Iterable.class.isAssignableFrom(type) && type.isAssignableFrom(FluentList.class));
    }

    private static Object container(PhpFrame frame, @Nullable Object value, ResolvableType declared) {
        Class<?> type = declared.toClass();
        if (type == PhpArray.class || type == PhpCollection.class) {
            return type == PhpArray.class ? PhpArray.from(value) : PhpCollection.viewOf(value);
        }
        if (type == Map.class) {
            Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
            ResolvableType keyType = declared.getGeneric(0);
            PhpArray.from(value)
                    .forEach((key, item) ->
                            map.put(convert(frame, key, keyType), convert(frame, item, declared.getGeneric(1))));
            return map;
        }
        ResolvableType itemType = type.isArray() ? declared.getComponentType() : declared.getGeneric(0);
        FluentList<@Nullable Object> items = new FluentList<>();
        PhpArray source = PhpTypes.isIterable(value) ? PhpArray.from(value) : PhpArray.of(value);
        source.values().forEach(item -> items.add(convert(frame, item, itemType)));
        return type.isArray()
                ? array(items, type.getComponentType())
                : type == Set.class ? new LinkedHashSet<>(items) : items;
    }

    static Object array(List<@Nullable Object> items, Class<?> componentType) {
        Object array = Array.newInstance(componentType, items.size());
        for (int index = 0; index < items.size(); index++) {
            Array.set(array, index, items.get(index));
        }
        return array;
    }

    private static List<@Nullable Object> toJavaList(PhpArray array) {
        return array.values().stream().map(JavaConversion::toJava).collect(Collectors.toCollection(ArrayList::new));
    }

    private static PhpError mismatch(@Nullable Object value, Class<?> type) {
        return new PhpError("Expected " + type.getSimpleName() + ", but got " + PhpTypes.typeName(value) + ".");
    }
}

package io.github.laravelspring.eloquent;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.database.internal.ColumnJson;
import io.github.laravelspring.database.internal.StoredValues;
import io.github.laravelspring.eloquent.attributes.CastUsing;
import io.github.laravelspring.eloquent.attributes.Decimal;
import io.github.laravelspring.eloquent.attributes.Encrypted;
import io.github.laravelspring.eloquent.attributes.Hashed;
import io.github.laravelspring.encryption.Encrypter;
import io.github.laravelspring.foundation.Facade;
import io.github.laravelspring.hashing.Hasher;
import io.github.laravelspring.support.PhpDates;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.util.Assert;
import org.springframework.util.StringUtils;
import tools.jackson.core.JacksonException;

/** Chooses a field's cast by its type and annotations. */
final class Casts {

    private Casts() {}

    static Cast of(Field field, String dateFormat) {
        Cast cast = plainCast(field, dateFormat);
        return field.isAnnotationPresent(Encrypted.class) ? new EncryptedCast(cast) : cast;
    }

    static Cast forTime(Class<?> type, String dateFormat) {
        return dateFormat.isEmpty() ? new Cast(type) : new FormattedTimeCast(type, dateFormat);
    }

    private static Cast plainCast(Field field, String dateFormat) {
        Class<?> type = field.getType();
        CastUsing custom = field.getAnnotation(CastUsing.class);
        Decimal decimal = field.getAnnotation(Decimal.class);
        if (custom != null) {
            return new CustomCast(type, BeanUtils.instantiateClass(custom.value()));
        }
        if (decimal != null) {
            Assert.state(type == BigDecimal.class, () -> "@Decimal needs a BigDecimal, which " + field + " is not.");
            return new DecimalCast(decimal.value());
        }
        if (field.isAnnotationPresent(Hashed.class)) {
            Assert.state(type == String.class, () -> "@Hashed needs a String, which " + field + " is not.");
            return new HashedCast();
        }
        if (type == byte[].class) {
            return new BytesCast();
        }
        if (Cast.isDate(type) && type != LocalDate.class) {
            return forTime(type, dateFormat);
        }
        return StoredValues.isColumnType(type) ? new Cast(type) : new JsonCast(type, field.getGenericType());
    }

    static final class HashedCast extends Cast {

        HashedCast() {
            super(String.class);
        }

        @Override
        Object fromInput(Object input, StoredValues values) {
            String text = (String) super.fromInput(input, values);
            Hasher hasher = Facade.root(Hasher.class);
            return hasher.isHashed(text) ? text : hasher.make(text);
        }

        @Override
        Object toStored(Object value, StoredValues values) {
            return fromInput(value, values);
        }
    }

    private static final class DecimalCast extends Cast {

        private final int places;

        DecimalCast(int places) {
            super(BigDecimal.class);
            this.places = places;
        }

        @Override
        Function<Object, Object> reader(StoredValues values) {
            return super.reader(values).andThen(this::rounded);
        }

        @Override
        Object toStored(Object value, StoredValues values) {
            return rounded(value);
        }

        @Override
        Object toJson(Object value, StoredValues values) {
            return rounded(value).toPlainString();
        }

        private BigDecimal rounded(Object value) {
            return ((BigDecimal) value).setScale(places, RoundingMode.HALF_UP);
        }
    }

    private static final class FormattedTimeCast extends Cast {

        private final String format;

        FormattedTimeCast(Class<?> type, String format) {
            super(type);
            this.format = format;
        }

        @Override
        Function<Object, Object> reader(StoredValues values) {
            Function<Object, Object> converter = super.reader(values);
            Clock clock = Clock.fixed(Instant.EPOCH, values.zone());
            return stored -> {
                Optional<ZonedDateTime> parsed = stored instanceof Temporal
                        ? Optional.empty()
                        : PhpDates.parse(stored.toString(), format, clock);
                return converter.apply(parsed.isPresent() ? parsed.get().toInstant() : stored);
            };
        }

        @Override
        Object toStored(Object value, StoredValues values) {
            Instant time = requireNonNull(values.convert(value, Instant.class));
            return PhpDates.format(time.atZone(values.zone()), format);
        }
    }

    private static class MutableCast extends Cast {

        MutableCast(Class<?> type) {
            super(type);
        }

        @Override
        final boolean isMutable() {
            return true;
        }
    }

    private static final class BytesCast extends MutableCast {

        BytesCast() {
            super(byte[].class);
        }

        @Override
        Function<Object, Object> reader(StoredValues values) {
            return super.reader(values).andThen(bytes -> ((byte[]) bytes).clone());
        }

        @Override
        Object toStored(Object value, StoredValues values) {
            return ((byte[]) value).clone();
        }
    }

    private static final class JsonCast extends MutableCast {

        private final Type genericType;

        JsonCast(Class<?> type, Type genericType) {
            super(type);
            this.genericType = genericType;
        }

        @Override
        Function<Object, Object> reader(StoredValues values) {
            return stored -> parse(stored instanceof String json ? json : ColumnJson.write(stored));
        }

        /** Goes through JSON even for a value of the right class, whose elements may not be. */
        @Override
        Object fromInput(Object input, StoredValues values) {
            return parse(ColumnJson.write(input));
        }

        @Override
        Object toStored(Object value, StoredValues values) {
            return ColumnJson.write(value);
        }

        @Override
        boolean isSame(Object first, Object second) {
            return ColumnJson.tree(ColumnJson.write(first)).equals(ColumnJson.tree(ColumnJson.write(second)));
        }

        private Object parse(String json) {
            try {
                return requireNonNullElse(ColumnJson.read(json, genericType), ModelAttribute.JSON_NULL);
            } catch (JacksonException misfit) {
                throw new IllegalArgumentException(
                        "'" + StringUtils.truncate(json) + "' does not fit the type " + type.getSimpleName(), misfit);
            }
        }
    }

    private static final class CustomCast extends MutableCast {

        private final CastsAttributes<Object> custom;

        @SuppressWarnings("unchecked") // It is only given values of its field.
        CustomCast(Class<?> type, CastsAttributes<?> custom) {
            super(type);
            this.custom = (CastsAttributes<Object>) custom;
        }

        @Override
        Function<Object, Object> reader(StoredValues values) {
            return stored -> custom.get(requireNonNull(StoredValues.timeAsText(stored)));
        }

        @Override
        Object fromInput(Object input, StoredValues values) {
            return type.isInstance(input) ? input : custom.get(input);
        }

        @Override
        Object toStored(Object value, StoredValues values) {
            return custom.set(value);
        }

        @Override
        boolean isSame(Object first, Object second) {
            return super.isSame(custom.set(first), custom.set(second));
        }
    }

    private static final class EncryptedCast extends MutableCast {

        private final Cast inner;

        EncryptedCast(Cast inner) {
            super(inner.type);
            Assert.state(type != byte[].class, "@Encrypted holds text, not bytes: store them in Base64.");
            this.inner = inner;
        }

        @Override
        Function<Object, Object> reader(StoredValues values) {
            Function<Object, Object> plain = inner.reader(values);
            return stored -> {
                String text = Facade.root(Encrypter.class).decryptString(stored.toString());
                try {
                    return plain.apply(text);
                } catch (IllegalArgumentException misfit) {
                    // Without its cause, whose message would show the secret.
                    throw new IllegalArgumentException(
                            "the decrypted value does not fit the type " + type.getSimpleName());
                }
            };
        }

        @Override
        Object fromInput(Object input, StoredValues values) {
            return inner.fromInput(input, values);
        }

        @Override
        Object toStored(Object value, StoredValues values) {
            String text = values.convert(values.toStored(inner.toStored(value, values)), String.class);
            return Facade.root(Encrypter.class).encryptString(requireNonNull(text));
        }

        @Override
        boolean isSame(Object first, Object second) {
            return inner.isSame(first, second);
        }

        @Override
        @Nullable
        Object toJson(Object value, StoredValues values) {
            return inner.toJson(value, values);
        }
    }
}

package io.github.laravelspring.session.internal;

import static java.util.Objects.requireNonNull;

import io.github.laravelspring.foundation.codec.ValueCodec;
import io.github.laravelspring.foundation.codec.ValueCodecException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Stores any value in a place that takes only simple ones, as marked text from the value codec. */
record SessionValues(ValueCodec codec) {

    private static final Logger LOG = LoggerFactory.getLogger(SessionValues.class);
    private static final String MARK = "laravel-spring:";

    /** Text, booleans and whole numbers stay as they are, so that other code can read them. */
    Object flatten(@Nullable Object value) {
        boolean simple = value instanceof String text
                ? !text.startsWith(MARK)
                : value instanceof Boolean || value instanceof Integer || value instanceof Long;
        return simple ? requireNonNull(value) : encode(value);
    }

    String encode(@Nullable Object value) {
        return MARK + codec.encode(value);
    }

    @Nullable
    Object restore(@Nullable Object stored) {
        try {
            return stored instanceof String text && text.startsWith(MARK)
                    ? codec.decode(text.substring(MARK.length()))
                    : stored;
        } catch (ValueCodecException unreadable) {
            LOG.warn("A session value counts as null, because it cannot be read: {}", unreadable.getMessage());
            return null;
        }
    }
}

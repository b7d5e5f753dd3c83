package io.github.laravelspring.foundation.codec;

import io.github.laravelspring.support.Internal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamWriteConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.json.JsonMapper;

/**
 * Turns values into versioned JSON that names their types, and back. It builds only JDK value types, classes of the
 * application's own packages, and configured ones. Its mapper is its own, so no Jackson setting changes the format.
 */
public final class ValueCodec {

    static final int MAX_DEPTH = 200;

    private static final int MAX_LENGTH = 100_000_000;
    private static final int VERSION = 1;

    private final JsonMapper mapper;
    private final TypeNames typeNames;
    private final List<ValueAdapter<?>> adapters;

    /**
     * Makes a codec.
     *
     * @param packages the packages, with those below them, whose classes may be stored
     * @param aliases the present class name for each name that a class had when values were stored
     */
    @Internal
    public ValueCodec(
            List<String> packages,
            Map<String, String> aliases,
            List<StoredType> types,
            List<ValueAdapter<?>> adapters) {
        this(new TypeNames(packages, aliases, types), adapters);
    }

    private ValueCodec(TypeNames typeNames, List<ValueAdapter<?>> adapters) {
        StreamReadConstraints constraints = StreamReadConstraints.builder()
                .maxNestingDepth(4 * MAX_DEPTH)
                .maxNameLength(MAX_LENGTH)
                .maxStringLength(MAX_LENGTH)
                .build();
        StreamWriteConstraints writeConstraints =
                StreamWriteConstraints.builder().maxNestingDepth(4 * MAX_DEPTH).build();
        this.mapper = new JsonMapper(JsonFactory.builder()
                .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
                .streamReadConstraints(constraints)
                .streamWriteConstraints(writeConstraints)
                .build());
        this.typeNames = typeNames;
        this.adapters = List.copyOf(adapters);
    }

    /** A codec like this one, in which the given adapter comes first. */
    public ValueCodec with(ValueAdapter<?> adapter) {
        return new ValueCodec(
                typeNames, Stream.concat(Stream.of(adapter), adapters.stream()).toList());
    }

    public String encode(@Nullable Object value) {
        Map<String, @Nullable Object> envelope = new LinkedHashMap<>();
        envelope.put("v", VERSION);
        envelope.put("value", new ValueWriter(typeNames, adapters).write(value, Object.class));
        return requireWithinLimit(mapper.writeValueAsString(envelope));
    }

    public @Nullable Object decode(String text) {
        Object parsed;
        try {
            parsed = mapper.readValue(requireWithinLimit(text), Object.class);
        } catch (JacksonException malformed) {
            throw new ValueCodecException("The stored value is not JSON, or is nested too deeply.", malformed);
        }
        if (!(parsed instanceof Map<?, ?> envelope) || !(envelope.get("v") instanceof Integer version)) {
            throw new ValueCodecException(
                    "The stored value was not written by laravel-spring: it has no format version.");
        }
        if (version != VERSION) {
            throw new ValueCodecException(
                    "The stored value has format version " + version + ", which needs a newer release.");
        }
        return new ValueReader(typeNames, adapters).read(envelope.get("value"), Object.class);
    }

    private static String requireWithinLimit(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new ValueCodecException("A stored value may have at most " + MAX_LENGTH + " characters of JSON.");
        }
        return text;
    }
}

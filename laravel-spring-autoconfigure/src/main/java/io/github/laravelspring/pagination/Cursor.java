package io.github.laravelspring.pagination;

import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * A place in an ordered result. It comes from the client and is not signed, so it is only ever used as bound values.
 *
 * @param parameters the ordering columns' values in the row beside that place
 */
public record Cursor(Map<String, Object> parameters, boolean pointsToNextItems) {

    private static final int MAX_ENCODED_LENGTH = 8_192;
    private static final String DIRECTION = "_pointsToNextItems";
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    /** Null for anything that is not a cursor of at most 8,192 characters. */
    public static @Nullable Cursor fromEncoded(@Nullable String encoded) {
        if (encoded == null || encoded.length() > MAX_ENCODED_LENGTH) {
            return null;
        }
        try {
            Object decoded = JSON.readValue(Base64.getUrlDecoder().decode(encoded), Object.class);
            return decoded instanceof Map<?, ?> fields ? fromFields(fields) : null;
        } catch (IllegalArgumentException | JacksonException malformed) {
            return null;
        }
    }

    public String encode() {
        Map<String, Object> fields = new LinkedHashMap<>(parameters);
        fields.put(DIRECTION, pointsToNextItems);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(JSON.writeValueAsBytes(fields));
    }

    private static @Nullable Cursor fromFields(Map<?, ?> fields) {
        if (!(fields.remove(DIRECTION) instanceof Boolean next)) {
            return null;
        }
        Map<String, Object> parameters = new LinkedHashMap<>();
        for (Map.Entry<?, ?> field : fields.entrySet()) {
            Object value = field.getValue();
            if (!(value instanceof String || value instanceof Number || value instanceof Boolean)) {
                return null;
            }
            parameters.put(String.valueOf(field.getKey()), value);
        }
        return new Cursor(parameters, next);
    }
}

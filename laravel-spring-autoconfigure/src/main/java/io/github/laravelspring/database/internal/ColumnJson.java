package io.github.laravelspring.database.internal;

import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.json.JsonMapper;

/** Reads and writes JSON columns with a mapper of its own, so that the app's settings cannot change stored data. */
public final class ColumnJson {

    private static final JsonMapper MAPPER = JsonMapper.builder()
            .disable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY)
            .disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .build();

    private ColumnJson() {}

    public static String write(@Nullable Object value) {
        return MAPPER.writeValueAsString(value);
    }

    public static JsonNode tree(String json) {
        return MAPPER.readTree(json);
    }

    public static @Nullable Object read(String json, Type type) {
        JavaType target = MAPPER.constructType(type);
        // PHP writes an empty map as [].
        boolean emptyMap = json.equals("[]")
                && !target.isCollectionLikeType()
                && !target.isArrayType()
                && !target.isJavaLangObject()
                && !target.isTypeOrSubTypeOf(JsonNode.class);
        return MAPPER.readValue(emptyMap ? "{}" : json, target);
    }
}

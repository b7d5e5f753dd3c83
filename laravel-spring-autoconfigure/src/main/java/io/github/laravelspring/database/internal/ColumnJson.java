package io.github.laravelspring.database.internal;

import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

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

    /** The document with a value at a place in it. Objects on the way there are made as needed. */
    public static String withValueAt(String json, List<Object> steps, @Nullable Object value) {
        JsonNode root = tree(json);
        ObjectNode document = root instanceof ObjectNode object ? object : MAPPER.createObjectNode();
        ObjectNode parent = document;
        for (Object step : steps.subList(0, steps.size() - 1)) {
            String key = step.toString();
            parent = parent.get(key) instanceof ObjectNode child ? child : parent.putObject(key);
        }
        parent.set(steps.get(steps.size() - 1).toString(), tree(write(value)));
        return document.toString();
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

package io.github.laravelspring.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.foundation.App;
import io.github.laravelspring.support.Arr;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.test.web.servlet.MvcResult;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Assertions on a JSON body. Paths have dots and {@code *}, and numbers are compared by value. */
abstract sealed class JsonAssertions extends ResponseAssertions permits TestResponse {

    private static final Comparator<JsonNode> BY_VALUE = (first, second) -> first.isNumber() && second.isNumber()
            ? first.decimalValue().compareTo(second.decimalValue())
            : Boolean.compare(first.equals(second), true);

    JsonAssertions(MvcResult result) {
        super(result);
    }

    /** The body as maps, lists and scalars. */
    public @Nullable Object json() {
        try {
            return JsonMapper.shared().readValue(content(), Object.class);
        } catch (JacksonException malformed) {
            throw new AssertionError("The body is not JSON: " + content(), malformed);
        }
    }

    public @Nullable Object json(String path) {
        return Arr.dataGet(json(), path);
    }

    /** The body has at least these members, at any depth that the data has. */
    public TestResponse assertJson(Map<String, ?> subset) {
        assertThat(includes(tree(json()), tree(subset)))
                .as("%s includes %s", content(), tree(subset))
                .isTrue();
        return self();
    }

    public TestResponse assertExactJson(Object expected) {
        return assertSame("the body", json(), expected);
    }

    /** Some object in the body has these members. */
    public TestResponse assertJsonFragment(Map<String, ?> fragment) {
        assertThat(holds(tree(json()), tree(fragment)))
                .as("%s holds %s", content(), tree(fragment))
                .isTrue();
        return self();
    }

    public TestResponse assertJsonMissing(Map<String, ?> fragment) {
        assertThat(holds(tree(json()), tree(fragment)))
                .as("%s holds %s", content(), tree(fragment))
                .isFalse();
        return self();
    }

    public TestResponse assertJsonPath(String path, @Nullable Object expected) {
        return assertSame(path, json(path), expected);
    }

    public TestResponse assertJsonMissingPath(String path) {
        boolean present =
                path.contains("*") ? Arr.wrap(json(path)).stream().anyMatch(Objects::nonNull) : Arr.has(json(), path);
        assertThat(present).as("%s is in %s", path, content()).isFalse();
        return self();
    }

    public TestResponse assertJsonCount(int count) {
        return assertSize("the body", json(), count);
    }

    public TestResponse assertJsonCount(int count, String path) {
        return assertSize(path, json(path), count);
    }

    private TestResponse assertSize(String what, @Nullable Object value, int count) {
        assertThat(tree(value).isContainer() ? tree(value).size() : -1)
                .as("the size of %s in %s", what, content())
                .isEqualTo(count);
        return self();
    }

    private TestResponse assertSame(String what, @Nullable Object actual, @Nullable Object expected) {
        assertThat(tree(actual).equals(BY_VALUE, tree(expected)))
                .withFailMessage("Expected %s to be %s, but it is %s", what, tree(expected), tree(actual))
                .isTrue();
        return self();
    }

    private static boolean holds(JsonNode node, JsonNode fragment) {
        return includes(node, fragment) || node.valueStream().anyMatch(child -> holds(child, fragment));
    }

    private static boolean includes(JsonNode node, JsonNode subset) {
        if (subset.isObject()) {
            return node.isObject()
                    && subset.propertyStream()
                            .allMatch(member -> includes(node.path(member.getKey()), member.getValue()));
        }
        if (subset.isArray()) {
            return node.isArray()
                    && IntStream.range(0, subset.size())
                            .allMatch(index -> includes(node.path(index), subset.get(index)));
        }
        return BY_VALUE.compare(node, subset) == 0;
    }

    private static JsonNode tree(@Nullable Object value) {
        return JsonMapper.shared()
                .readTree(App.current()
                        .find(JsonMapper.class)
                        .orElseGet(JsonMapper::shared)
                        .writeValueAsString(value));
    }
}

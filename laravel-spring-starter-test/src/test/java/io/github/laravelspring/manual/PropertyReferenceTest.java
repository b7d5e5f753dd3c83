package io.github.laravelspring.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.github.laravelspring.support.Str;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.boot.context.properties.bind.Name;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.util.ClassUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Holds docs/properties.md against the metadata that an IDE completes from. */
class PropertyReferenceTest {

    private static final Path PAGE = Path.of(System.getProperty("project.root", ".."), "docs", "properties.md");
    private static final String FIRST_HEADING = "\n## ";

    @Test
    void theReferenceIsTheMetadata() throws IOException {
        List<JsonNode> properties = properties();
        assumeFalse(properties.isEmpty(), "-Dquick writes no metadata");
        String page = Files.readString(PAGE);
        String expected = Str.before(page, FIRST_HEADING) + tables(properties);
        Path corrected = Files.writeString(Path.of("target", "properties.md"), expected);

        assertThat(properties)
                .filteredOn(property -> !property.has("description"))
                .isEmpty();
        assertThat(page.equals(expected))
                .as("Copy %s over %s.", corrected.toAbsolutePath(), PAGE)
                .isTrue();
    }

    private static List<JsonNode> properties() throws IOException {
        List<JsonNode> properties = new ArrayList<>();
        for (Resource file : new PathMatchingResourcePatternResolver()
                .getResources("classpath*:META-INF/spring-configuration-metadata.json")) {
            JsonMapper.shared()
                    .readTree(file.getContentAsByteArray())
                    .path("properties")
                    .forEach(properties::add);
        }
        properties.removeIf(property -> !name(property).startsWith("laravel."));
        properties.sort(Comparator.comparing(PropertyReferenceTest::group).thenComparing(PropertyReferenceTest::name));
        return properties;
    }

    private static String tables(List<JsonNode> properties) {
        StringBuilder text = new StringBuilder();
        String heading = "";
        for (JsonNode property : properties) {
            if (!heading.equals(group(property))) {
                heading = group(property);
                text.append(FIRST_HEADING)
                        .append(heading)
                        .append("\n\n| property | default | meaning |\n|---|---|---|\n");
            }
            String meaning =
                    Str.chopEnd(Str.squish(property.path("description").asString("")), ".") + entryKeys(property);
            text.append("| `%s` | %s | %s |\n"
                    .formatted(
                            name(property).substring(heading.length() + 1),
                            defaultOf(property),
                            meaning.replace("|", "\\|").replace("<", "&lt;")));
        }
        return text.toString();
    }

    private static String defaultOf(JsonNode property) {
        JsonNode value = property.path("defaultValue");
        String text = value.isArray()
                ? value.valueStream().map(JsonNode::asString).collect(Collectors.joining(", "))
                : value.asString("");
        return text.isEmpty() ? "" : "`" + text + "`";
    }

    /** The metadata stops at a map, so the keys of its entries come from their record. */
    private static String entryKeys(JsonNode property) {
        String entry = Str.chopEnd(Str.afterLast(property.path("type").asString(""), ","), ">");
        Class<?> type =
                entry.startsWith("io.github.laravelspring.") ? ClassUtils.resolveClassName(entry, null) : Object.class;
        if (!type.isRecord()) {
            return "";
        }
        return Stream.of(type.getDeclaredFields())
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .map(field -> field.isAnnotationPresent(Name.class)
                        ? field.getAnnotation(Name.class).value()
                        : Str.kebab(field.getName()))
                .collect(Collectors.joining("`, `", ". An entry has `", "`"));
    }

    private static String group(JsonNode property) {
        return name(property).replaceFirst("^(laravel(\\.[^.]+)?)\\..+", "$1");
    }

    private static String name(JsonNode property) {
        return property.get("name").asString();
    }
}

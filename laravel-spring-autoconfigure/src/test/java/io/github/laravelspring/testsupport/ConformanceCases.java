package io.github.laravelspring.testsupport;

import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.springframework.core.io.ClassPathResource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The cases of one file of recorded Laravel behaviour, from the class path or from {@code -Dconformance.dir}. */
public final class ConformanceCases {

    private final List<JsonNode> cases;
    private final Map<String, String> skipReasons = new HashMap<>();

    private ConformanceCases(List<JsonNode> cases) {
        this.cases = cases;
    }

    public static ConformanceCases load(String name) {
        return new ConformanceCases(read(name + ".jsonl")
                .lines()
                .filter(line -> !line.isBlank())
                .map(JsonMapper.shared()::readTree)
                .toList());
    }

    public static String read(String fileName) {
        String directory = System.getProperty("conformance.dir", "");
        try {
            if (directory.isEmpty()) {
                return new ClassPathResource("conformance/" + fileName).getContentAsString(StandardCharsets.UTF_8);
            }
            Path root = Path.of(System.getProperty("project.root", ""));
            return Files.readString(root.resolve(directory).resolve(fileName));
        } catch (IOException exception) {
            throw new UncheckedIOException(exception);
        }
    }

    /** The node as plain ordered maps, lists and scalars. */
    public static Object plain(JsonNode node) {
        return JsonMapper.shared().treeToValue(node, Object.class);
    }

    public ConformanceCases where(Predicate<JsonNode> filter) {
        ConformanceCases selected =
                new ConformanceCases(cases.stream().filter(filter).toList());
        selected.skipReasons.putAll(skipReasons);
        return selected;
    }

    public ConformanceCases skip(String id, String reason) {
        skipReasons.put(id, reason);
        return this;
    }

    public Stream<DynamicTest> tests(ThrowingConsumer<JsonNode> runner) {
        return cases.stream().map(testCase -> test(testCase, runner));
    }

    private DynamicTest test(JsonNode testCase, ThrowingConsumer<JsonNode> runner) {
        String id = testCase.get("id").asString();
        return dynamicTest(id, () -> {
            assumeFalse(skipReasons.containsKey(id), () -> id + ": " + skipReasons.get(id));
            try {
                runner.accept(testCase);
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError(id + ": " + failure.getMessage(), failure);
            }
        });
    }
}

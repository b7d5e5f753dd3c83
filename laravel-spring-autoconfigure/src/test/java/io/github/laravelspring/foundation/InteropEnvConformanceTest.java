package io.github.laravelspring.foundation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.laravelspring.foundation.internal.DotenvPropertySource;
import io.github.laravelspring.testsupport.ConformanceCases;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.JsonNode;

class InteropEnvConformanceTest {

    @TestFactory
    Stream<DynamicTest> dotenvFiles(@TempDir Path folder) {
        return ConformanceCases.load("interop")
                .where(testCase -> testCase.get("op").asString().equals("env"))
                .tests(testCase -> {
                    Files.writeString(
                            folder.resolve(".env"), testCase.get("text").asString());
                    if (testCase.has("throws")) {
                        assertThatExceptionOfType(MisconfigurationException.class)
                                .isThrownBy(() -> variablesIn(folder));
                    } else {
                        assertVariables(variablesIn(folder), testCase.get("result"));
                    }
                });
    }

    private static void assertVariables(Map<String, Object> actual, JsonNode result) {
        Map<String, Object> expected = new HashMap<>();
        result.forEachEntry((name, value) -> expected.put(name, ConformanceCases.plain(value)));
        assertThat(actual).isEqualTo(expected);
    }

    private static Map<String, Object> variablesIn(Path folder) {
        try (ConfigurableApplicationContext context = FoundationApps.in(folder, Map.of())) {
            DotenvPropertySource file = (DotenvPropertySource)
                    context.getEnvironment().getPropertySources().get(DotenvPropertySource.NAME);
            Map<String, Object> variables = new HashMap<>();
            file.variableNames().forEach(name -> variables.put(name, Env.get(name, "undefined")));
            return variables;
        }
    }
}

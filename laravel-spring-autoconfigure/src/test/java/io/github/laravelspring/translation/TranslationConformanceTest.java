package io.github.laravelspring.translation;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.testsupport.ConformanceCases;
import io.github.laravelspring.translation.autoconfigure.LaravelTranslationAutoConfiguration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import tools.jackson.databind.JsonNode;

class TranslationConformanceTest {

    @TempDir
    Path root;

    @TestFactory
    Stream<DynamicTest> recordedCases() {
        return ConformanceCases.load("translation").tests(this::run);
    }

    private void run(JsonNode testCase) throws IOException {
        Path lang = Files.createTempDirectory(root, "lang");
        for (Map.Entry<String, JsonNode> locale : testCase.path("lines").properties()) {
            Path folder = Files.createDirectories(lang.resolve(locale.getKey()));
            for (Map.Entry<String, JsonNode> group : locale.getValue().properties()) {
                Files.writeString(
                        folder.resolve(group.getKey() + ".php"), "<?php return " + php(group.getValue()) + ";");
            }
        }
        for (Map.Entry<String, JsonNode> locale : testCase.path("json").properties()) {
            Files.writeString(
                    lang.resolve(locale.getKey() + ".json"), locale.getValue().toString());
        }
        new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(
                        LaravelFoundationAutoConfiguration.class, LaravelTranslationAutoConfiguration.class))
                .withPropertyValues(
                        "laravel.translation.paths=" + lang.toUri(),
                        "laravel.app.locale=" + testCase.get("locale").asString(),
                        "laravel.app.fallback-locale="
                                + testCase.get("fallback").asString())
                .run(context -> assertThat(call(testCase.get("call")))
                        .isEqualTo(ConformanceCases.plain(testCase.get("result"))));
    }

    private static Object call(JsonNode call) {
        String key = call.get(1).asString();
        if (call.get(0).asString().equals("trans_choice")) {
            Number count =
                    call.get(2).isContainer() ? call.get(2).size() : call.get(2).numberValue();
            return Lang.choice(
                    key, count, replacements(call.path(3)), call.path(4).stringValue(null));
        }
        Map<String, Object> replacements = replacements(call.path(2));
        String locale = call.path(3).stringValue(null);
        Object found = Lang.find(key, replacements, locale);
        return found == null || found instanceof String ? Lang.get(key, replacements, locale) : found;
    }

    private static Map<String, Object> replacements(JsonNode node) {
        Map<String, Object> replacements = new LinkedHashMap<>();
        node.properties().forEach(entry -> replacements.put(entry.getKey(), ConformanceCases.plain(entry.getValue())));
        return replacements;
    }

    private static String php(JsonNode node) {
        if (node.isObject()) {
            return node.propertyStream()
                    .map(entry -> quoted(entry.getKey()) + " => " + php(entry.getValue()))
                    .collect(Collectors.joining(", ", "[", "]"));
        }
        if (node.isArray()) {
            return node.valueStream().map(TranslationConformanceTest::php).collect(Collectors.joining(", ", "[", "]"));
        }
        return node.isString() ? quoted(node.asString()) : node.toString();
    }

    private static String quoted(String text) {
        return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
    }
}

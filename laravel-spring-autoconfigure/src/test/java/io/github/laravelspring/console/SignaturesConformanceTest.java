package io.github.laravelspring.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.console.autoconfigure.LaravelConsoleAutoConfiguration;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.testsupport.ConformanceCases;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import tools.jackson.databind.JsonNode;

class SignaturesConformanceTest {

    @TestFactory
    Stream<DynamicTest> recordedCases() {
        return ConformanceCases.load("signatures").tests(SignaturesConformanceTest::run);
    }

    private static void run(JsonNode testCase) {
        EchoCommand command = new EchoCommand(testCase.get("signature").asString());
        String[] words =
                testCase.get("argv").valueStream().map(JsonNode::asString).toArray(String[]::new);
        new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(
                        LaravelFoundationAutoConfiguration.class, LaravelConsoleAutoConfiguration.class))
                .withBean(EchoCommand.class, () -> command)
                .run(context -> {
                    if (testCase.get("id").asString().startsWith("bad_signature/")) {
                        assertThat(context).getFailure().isInstanceOf(MisconfigurationException.class);
                        return;
                    }
                    CommandResult result =
                            Artisan.call(command.signature().strip().split("\\s", 2)[0], words);
                    assertThat(result.exitCode())
                            .as(result.errorOutput())
                            .isEqualTo(testCase.has("throws") ? Command.INVALID : Command.SUCCESS);
                    if (testCase.has("result")) {
                        assertThat(command.received).isEqualTo(ConformanceCases.plain(testCase.get("result")));
                    }
                });
    }

    static class EchoCommand extends Command {

        private final String signature;
        private Object received;

        EchoCommand(String signature) {
            this.signature = signature;
        }

        @Override
        public String signature() {
            return signature;
        }

        void handle() {
            received = Map.of("arguments", arguments(), "options", options());
        }
    }
}

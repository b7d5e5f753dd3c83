package io.github.laravelspring.testsupport;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Runs PHP with Laravel's classes loaded, from {@code LARAVEL_AUTOLOAD} or from PHP's include path. */
public final class RealLaravel {

    private static final int NO_LARAVEL = 77;

    private RealLaravel() {}

    /** Runs the body of a function, which finds the input in {@code $input} and returns something JSON can hold. */
    public static JsonNode run(String body, Object input) {
        String script = """
                $autoload = stream_resolve_include_path(getenv('LARAVEL_AUTOLOAD') ?: 'Illuminate/autoload.php');
                if (!$autoload) { exit(%d); }
                require $autoload;
                date_default_timezone_set('UTC');
                echo json_encode((function ($input) { %s })(json_decode(stream_get_contents(STDIN), true)), JSON_THROW_ON_ERROR);
                """.formatted(NO_LARAVEL, body);
        try {
            Process php = new ProcessBuilder(Prerequisites.requireProgram("php").toString(), "-r", script)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            try (var standardInput = php.getOutputStream()) {
                standardInput.write(JsonMapper.shared().writeValueAsBytes(input));
            } catch (IOException endedEarly) {
                php.waitFor(1, TimeUnit.MINUTES);
            }
            String output = new String(php.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            Prerequisites.require(php.waitFor() != NO_LARAVEL, "Laravel on PHP's include path");
            assertThat(php.exitValue()).as(output).isZero();
            return JsonMapper.shared().readTree(output);
        } catch (IOException exception) {
            throw new UncheckedIOException(exception);
        } catch (InterruptedException exception) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(exception);
        }
    }
}

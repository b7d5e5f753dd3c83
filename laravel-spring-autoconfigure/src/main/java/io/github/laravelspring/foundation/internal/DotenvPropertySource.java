package io.github.laravelspring.foundation.internal;

import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.support.internal.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** The variables of a {@code .env} file, which Spring treats as it treats the process's own. */
public final class DotenvPropertySource extends SystemEnvironmentPropertySource {

    /** Spring Boot applies its rules for environment variables to sources whose name ends like this. */
    public static final String NAME = "dotenv-" + StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;

    private static final int MAX_FILE_BYTES = 1 << 20;

    private final Map<String, String> variables;

    private DotenvPropertySource(Map<String, String> variables) {
        super(NAME, asProperties(variables));
        this.variables = variables;
    }

    public static DotenvPropertySource load(Path file, ConfigurableEnvironment environment) {
        try (InputStream input = Files.newInputStream(file)) {
            byte[] content = input.readNBytes(MAX_FILE_BYTES + 1);
            if (content.length > MAX_FILE_BYTES) {
                throw new MisconfigurationException(
                        file + " is larger than 1 MiB.", "Move large values into files of their own.");
            }
            String text = TextFiles.decode(content, file.toString());
            return new DotenvPropertySource(
                    DotenvParser.parse(text, file.toString(), name -> variable(environment, name)));
        } catch (IOException failure) {
            throw new MisconfigurationException(
                    file + " cannot be read: " + failure.getMessage() + ".",
                    "Make it a readable file, or set laravel.dotenv.path.",
                    failure);
        } catch (IllegalArgumentException undecodable) {
            throw new MisconfigurationException(
                    "The environment file's encoding is not known.",
                    String.valueOf(undecodable.getMessage()),
                    undecodable);
        }
    }

    /** A variable's text, from the process or else from the file. */
    public static @Nullable String variable(ConfigurableEnvironment environment, String name) {
        MutablePropertySources sources = environment.getPropertySources();
        if (sources.get(StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME)
                        instanceof MapPropertySource process
                && process.getSource().get(name) instanceof String text) {
            return text;
        }
        return sources.get(NAME) instanceof DotenvPropertySource file ? file.variables.get(name) : null;
    }

    /** Unlike the property names, these include the variables whose value is null. */
    public Set<String> variableNames() {
        return Collections.unmodifiableSet(variables.keySet());
    }

    public static @Nullable Object interpret(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "(true)" -> true;
            case "false", "(false)" -> false;
            case "empty", "(empty)" -> "";
            case "null", "(null)" -> null;
            default -> text.matches("(['\"]).*\\1") ? text.substring(1, text.length() - 1) : text;
        };
    }

    /** A variable's value as a property, in which Spring must not look for placeholders again. */
    public static @Nullable String asProperty(String text) {
        Object value = interpret(text);
        return value == null ? null : LiteralProperties.escape(value.toString());
    }

    private static Map<String, Object> asProperties(Map<String, String> variables) {
        Map<String, Object> properties = new LinkedHashMap<>();
        variables.forEach((name, text) -> properties.compute(name, (key, previous) -> asProperty(text)));
        return properties;
    }
}

package io.github.laravelspring.translation.internal;

import io.github.laravelspring.expression.internal.PhpArrayFile;
import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.support.internal.PhpArrays;
import io.github.laravelspring.support.internal.TextFiles;
import io.github.laravelspring.translation.LanguageFileException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.representer.Representer;
import org.yaml.snakeyaml.resolver.Resolver;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** The kinds of language file. */
enum LanguageFormat {
    PHP,
    JSON,
    YAML,
    YML;

    /** The largest language file that is read, in bytes. */
    static final int MAX_BYTES = 4 * 1024 * 1024;

    String extension() {
        return "." + name().toLowerCase(Locale.ROOT);
    }

    Map<String, @Nullable Object> read(Resource file, String name) {
        try (InputStream input = file.getInputStream()) {
            byte[] content = input.readNBytes(MAX_BYTES + 1);
            if (content.length > MAX_BYTES) {
                throw new LanguageFileException(name + " is larger than the limit of " + MAX_BYTES + " bytes.", null);
            }
            return parse(TextFiles.decode(content, name), name);
        } catch (LanguageFileException exception) {
            throw exception;
        } catch (PhpError | IllegalArgumentException exception) {
            throw new LanguageFileException(String.valueOf(exception.getMessage()), exception);
        } catch (JacksonException exception) {
            String line = exception.getLocation() == null
                    ? ""
                    : ":" + exception.getLocation().getLineNr();
            throw new LanguageFileException(name + line + ": " + exception.getOriginalMessage(), exception);
        } catch (IOException | RuntimeException exception) {
            throw new LanguageFileException(name + " cannot be read: " + exception.getMessage(), exception);
        }
    }

    private Map<String, @Nullable Object> parse(String text, String name) {
        if (text.isBlank()) {
            return Map.of();
        }
        Object parsed = switch (this) {
            case PHP -> PhpArrayFile.read(name, text);
            case JSON -> JsonMapper.shared().readValue(text, Object.class);
            case YAML, YML -> YamlText.parse(text);
        };
        if (parsed != null && !PhpArrays.isArray(parsed)) {
            throw new LanguageFileException(name + " must hold keys and their lines, not a single value.", null);
        }
        return PhpArrays.toMap(parsed);
    }

    /** A class of its own, so that SnakeYAML is loaded only by an app that has such a file. */
    private static final class YamlText {

        /** Every scalar is text: {@code no} is a word here, not a boolean. */
        static @Nullable Object parse(String text) {
            Resolver textOnly = new Resolver() {
                @Override
                protected void addImplicitResolvers() {}
            };
            LoaderOptions options = new LoaderOptions();
            options.setCodePointLimit(MAX_BYTES);
            DumperOptions dumper = new DumperOptions();
            Object parsed = new Yaml(new SafeConstructor(options), new Representer(dumper), dumper, options, textOnly)
                    .load(text);
            return parsed;
        }
    }
}

package io.github.laravelspring.mail.internal;

import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;
import org.springframework.util.Assert;

/** Finds the style sheets of Markdown mail: the application's, and then the library's. */
public final class MailThemes {

    private static final int MAX_BYTES = 1_000_000;
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_-]+");

    private final ResourceLoader resources;
    private final List<String> folders = new ArrayList<>();
    private final String defaultTheme;

    public MailThemes(ResourceLoader resources, List<String> viewPaths, String defaultTheme) {
        this.resources = resources;
        this.defaultTheme = defaultTheme;
        viewPaths.forEach(path -> folders.add(Str.finish(path, "/") + "vendor/mail/html/themes/"));
        folders.add("classpath:laravel-spring/views/mail/html/themes/");
    }

    /** Checks that the configured theme exists and can be read. */
    public void verify() {
        load(null);
    }

    Stylesheet load(@Nullable String chosen) {
        String name = Objects.requireNonNullElse(chosen, defaultTheme);
        return folders.stream()
                .filter(folder -> NAME.matcher(name).matches())
                .map(folder -> resources.getResource(folder + name + ".css"))
                .filter(Resource::isReadable)
                .findFirst()
                .map(MailThemes::read)
                .orElseThrow(() -> new MisconfigurationException(
                        "There is no mail theme named \"" + name + "\".",
                        "Name a theme by its file in " + folders.get(0) + ", without \".css\"."));
    }

    private static Stylesheet read(Resource file) {
        String source = "The mail theme " + file.getFilename();
        try (InputStream input = file.getInputStream()) {
            byte[] content = input.readNBytes(MAX_BYTES + 1);
            Assert.isTrue(
                    content.length <= MAX_BYTES, source + " is larger than the limit of " + MAX_BYTES + " bytes.");
            return Stylesheet.parse(TextFiles.decode(content, source), source);
        } catch (IOException failure) {
            throw new UncheckedIOException(source + " cannot be read.", failure);
        }
    }
}

package io.github.laravelspring.packages;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.support.internal.TextFiles;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Properties;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;
import org.springframework.util.StringUtils;

/** Adds a package's settings to the environment, after all other sources. */
record PackageConfig(ConfigurableApplicationContext context) {

    void merge(String location, String key) {
        ResourceLoader resources = new DefaultResourceLoader(context.getClassLoader());
        Resource defaults = resources.getResource(location);
        if (!defaults.isReadable()) {
            throw new MisconfigurationException(
                    "A package's settings are not at " + location + ".",
                    "Correct the location in its mergeConfigFrom().");
        }
        Resource published =
                resources.getResource("classpath:config/" + key + "." + StringUtils.getFilenameExtension(location));
        if (published.isReadable()) {
            add(published, key);
        }
        add(defaults, key);
    }

    private void add(Resource file, String key) {
        Map<String, Object> settings = new LinkedHashMap<>();
        try {
            read(file).forEach((name, value) -> settings.put(key + "." + name, value));
        } catch (IOException | RuntimeException unreadable) {
            throw new MisconfigurationException(
                    "The settings in " + file.getDescription() + " cannot be read: " + unreadable.getMessage(),
                    "Correct the file.",
                    unreadable);
        }
        context.getEnvironment()
                .getPropertySources()
                .addLast(new MapPropertySource(key + " in " + file.getDescription(), settings));
    }

    private static Map<String, Object> read(Resource file) throws IOException {
        String text = TextFiles.decode(file.getContentAsByteArray(), file.getDescription());
        Map<String, Object> settings = new LinkedHashMap<>();
        if ("properties".equals(StringUtils.getFilenameExtension(file.getFilename()))) {
            Properties properties = new Properties();
            properties.load(new StringReader(text));
            properties.forEach((name, value) -> settings.put(name.toString(), value));
            return settings;
        }
        for (PropertySource<?> document : new YamlPropertySourceLoader()
                .load("package", new ByteArrayResource(text.getBytes(StandardCharsets.UTF_8)))) {
            for (String name : ((EnumerablePropertySource<?>) document).getPropertyNames()) {
                settings.put(name, requireNonNullElse(document.getProperty(name), ""));
            }
        }
        return settings;
    }
}

package com.example.helpdesk;

import io.github.laravelspring.encryption.KeyRing;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.springframework.boot.EnvironmentPostProcessor;
import org.springframework.boot.SpringApplication;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;

/** Makes the storage folder and, unless one is configured, a key in it, so that the demo needs no set-up. */
class FirstRun implements EnvironmentPostProcessor {

    @Override
    public void postProcessEnvironment(ConfigurableEnvironment environment, SpringApplication application) {
        try {
            Path storage =
                    Files.createDirectories(Path.of(environment.getProperty("laravel.app.storage-path", "storage")));
            if (!environment.containsProperty("laravel.app.key")) {
                environment
                        .getPropertySources()
                        .addLast(new MapPropertySource(
                                "generatedKey", Map.of("laravel.app.key", keyIn(storage.resolve("app.key")))));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException("The storage folder cannot be written.", failure);
        }
    }

    private static String keyIn(Path file) throws IOException {
        if (Files.notExists(file)) {
            Path ownerOnly = Files.createTempFile(file.getParent(), "key", ".tmp");
            Files.move(Files.writeString(ownerOnly, KeyRing.generateKey("AES-256-CBC")), file);
        }
        return Files.readString(file).strip();
    }
}

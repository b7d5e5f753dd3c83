package io.github.laravelspring.http.internal;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.internal.AtomicFiles;
import io.github.laravelspring.support.Str;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** Whether the application is down, which a file under the storage path says. Its format is Laravel's. */
public final class MaintenanceMode {

    private final Path file;

    public MaintenanceMode(Application application) {
        this.file = application.storagePath("framework/down");
    }

    public boolean isActive() {
        return file.toFile().exists();
    }

    public Optional<Notice> notice() {
        try {
            return isActive()
                    ? Optional.of(JsonMapper.shared().readValue(Files.readAllBytes(file), Notice.class))
                    : Optional.empty();
        } catch (NoSuchFileException justRemoved) {
            return Optional.empty();
        } catch (IOException | JacksonException unreadable) {
            return Optional.of(new Notice(null, null, null, null, null));
        }
    }

    public boolean isSecretPath(String rawPath) {
        return notice().filter(notice -> Secrets.matches(notice.secret(), UrlCoding.decodePath(Str.trim(rawPath, "/"))))
                .isPresent();
    }

    public void activate(Notice notice) throws IOException {
        AtomicFiles.write(file, JsonMapper.shared().writeValueAsBytes(notice));
    }

    public boolean deactivate() throws IOException {
        return Files.deleteIfExists(file);
    }

    /** What visitors are told, and the secret path that lets one past. */
    public record Notice(
            @Nullable Integer status,
            @Nullable Integer retry,
            @Nullable Integer refresh,
            @Nullable String secret,
            @Nullable String redirect) {}
}

package io.github.laravelspring.session.handler;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.foundation.internal.AtomicFiles;
import io.github.laravelspring.session.SessionHandler;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Keeps each session in a file that is named by its id, as Laravel does. */
public final class FileSessionHandler implements SessionHandler {

    private final Path folder;
    private final Charset charset;
    private final Clock clock;

    public FileSessionHandler(Path folder, Charset charset, Clock clock) {
        this.folder = folder;
        this.charset = charset;
        this.clock = clock;
    }

    @Override
    public @Nullable String read(String id, Duration lifetime) {
        try {
            return isExpired(folder.resolve(id), lifetime)
                    ? null
                    : new String(Files.readAllBytes(folder.resolve(id)), charset);
        } catch (NoSuchFileException unknown) {
            return null;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void write(String id, String payload) {
        try {
            AtomicFiles.write(folder.resolve(id), payload.getBytes(charset));
            Files.setLastModifiedTime(folder.resolve(id), FileTime.from(clock.instant()));
        } catch (IOException failure) {
            throw new UncheckedIOException("A session cannot be written to " + folder, failure);
        }
    }

    @Override
    public void destroy(String id) {
        try {
            Files.deleteIfExists(folder.resolve(id));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void gc(Duration lifetime) {
        for (String name : requireNonNullElse(folder.toFile().list(), new String[0])) {
            if (name.matches("[A-Za-z0-9]{40}") && isExpired(folder.resolve(name), lifetime)) {
                destroy(name);
            }
        }
    }

    /** A missing file counts as written in 1970. */
    private boolean isExpired(Path file, Duration lifetime) {
        return Instant.ofEpochMilli(file.toFile().lastModified()).plus(lifetime).isBefore(clock.instant());
    }
}

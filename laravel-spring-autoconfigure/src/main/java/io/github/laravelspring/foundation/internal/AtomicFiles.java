package io.github.laravelspring.foundation.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;

/** Writes files so that a reader, or a crash, finds either the old content or the new. */
public final class AtomicFiles {

    private AtomicFiles() {}

    public static void write(Path file, byte[] content) throws IOException {
        write(file, output -> output.write(content));
    }

    /** The file is readable by its owner alone. */
    public static void write(Path file, Filling content) throws IOException {
        Path folder = Files.createDirectories(
                Objects.requireNonNull(file.toAbsolutePath().getParent()));
        Path temporary = Files.createTempFile(folder, ".", ".tmp");
        try {
            try (OutputStream output = Files.newOutputStream(temporary)) {
                content.writeTo(output);
            }
            Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    /** Writes a file's content. */
    @FunctionalInterface
    public interface Filling {
        void writeTo(OutputStream output) throws IOException;
    }
}

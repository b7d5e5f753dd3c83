package io.github.laravelspring.storage.internal;

import io.github.laravelspring.storage.FilesystemAdapter;
import java.io.IOException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives a disk its driver: a test's fake if there is one, otherwise the real one, which is made at first use. */
final class AdapterSource {
    private final Supplier<@Nullable FilesystemAdapter> fake;
    private final Supplier<FilesystemAdapter> factory;
    private @Nullable FilesystemAdapter real;

    AdapterSource(Supplier<@Nullable FilesystemAdapter> fake, Supplier<FilesystemAdapter> factory) {
        this.fake = fake;
        this.factory = factory;
    }

    FilesystemAdapter get() {
        FilesystemAdapter faked = fake.get();
        return faked != null ? faked : real();
    }

    synchronized void close() throws IOException {
        FilesystemAdapter closing = real;
        real = null;
        if (closing != null) {
            closing.close();
        }
    }

    private synchronized FilesystemAdapter real() {
        if (real == null) {
            real = factory.get();
        }
        return real;
    }
}

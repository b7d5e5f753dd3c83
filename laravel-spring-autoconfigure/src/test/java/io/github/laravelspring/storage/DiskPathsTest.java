package io.github.laravelspring.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.storage.internal.DiskPaths;
import java.net.URI;
import java.nio.file.Path;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class DiskPathsTest {
    @Property(seed = "25", tries = 500)
    void aPathIsRefusedOrStaysBelowTheRoot(@ForAll("paths") String path) {
        try {
            String normal = DiskPaths.normalize(path);

            assertThat(Path.of("/root").resolve(normal).normalize().toString())
                    .isEqualTo(DiskPaths.join("/root", normal));
            assertThat(DiskPaths.normalize(normal)).isEqualTo(normal);
            assertThat(URI.create("/" + DiskPaths.encode(normal)).getPath()).isEqualTo("/" + normal);
        } catch (UnsafePathException refused) {
            assertThat(DiskPaths.printable(path)).contains("..");
        }
    }

    @Provide
    Arbitrary<String> paths() {
        return Arbitraries.of("/", "\\", ".", "..", "a", " ", "%2F", "#", "\0", "\n", "\u202E", "\uD800")
                .list()
                .ofMaxSize(12)
                .map(parts -> String.join("", parts));
    }

    @Test
    void lengthIsLimited() {
        assertThatThrownBy(() -> DiskPaths.normalize("a/".repeat(3_000))).hasMessageContaining("4096");
    }
}

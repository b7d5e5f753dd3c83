package io.github.laravelspring.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.laravelspring.http.UploadedFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.ConfigurableApplicationContext;

/** What every driver does alike. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class DiskContract<S extends DiskServer> {
    Path folder;
    S server;
    Disk disk;

    private ConfigurableApplicationContext context;

    abstract S startServer() throws Exception;

    Map<String, String> properties() {
        return StorageApp.disk("tested", server.settings());
    }

    boolean hasVisibility() {
        return true;
    }

    boolean hasLinks() {
        return true;
    }

    @BeforeAll
    void start(@TempDir Path temporary) throws Exception {
        folder = temporary;
        server = startServer();
        context = StorageApp.start(folder, properties());
        disk = Storage.disk("tested");
    }

    @AfterEach
    void empty() {
        disk.directories("").forEach(disk::deleteDirectory);
        disk.delete(disk.files(""));
    }

    @AfterAll
    void stop() throws IOException {
        if (context != null) {
            context.close();
            server.close();
        }
    }

    /** A disk on the same server, with some settings changed, or removed by null. */
    Disk diskWith(Object... changes) {
        Map<String, Object> settings = new HashMap<>(server.settings());
        for (int index = 0; index < changes.length; index += 2) {
            settings.put((String) changes[index], changes[index + 1]);
        }
        return Storage.build(settings);
    }

    static byte[] noise(int size) {
        byte[] content = new byte[size];
        new Random(size).nextBytes(content);
        return content;
    }

    static InputStream breakingAfter(int size) {
        return new SequenceInputStream(new ByteArrayInputStream(new byte[size]), new InputStream() {
            @Override
            public int read() throws IOException {
                throw new IOException("the sender went away");
            }
        });
    }

    @Test
    void keepsTextAndBytes() throws IOException {
        byte[] content = noise(300_000);
        disk.put("notes/today.txt", "old");
        disk.put("/notes/today.txt", "烏龍茶\r\n");
        disk.put("noise.bin", content);
        disk.put("empty", "");

        assertThat(disk.get("notes/today.txt")).isEqualTo("烏龍茶\r\n");
        assertThat(server.root().resolve("notes/today.txt")).hasContent("烏龍茶\r\n");
        assertThat(disk.bytes("noise.bin")).isEqualTo(content);
        assertThat(disk.get("empty")).isEmpty();
        try (InputStream stream = disk.readStream("noise.bin")) {
            assertThat(stream.readNBytes(10)).isEqualTo(Arrays.copyOf(content, 10));
        }
        assertThat(disk.size("noise.bin")).isEqualTo(content.length);
    }

    @Test
    void readsFromAnOffset() throws IOException {
        disk.put("letters.txt", "abcdefgh");

        try (InputStream stream = disk.resource("letters.txt").getInputStream()) {
            stream.skipNBytes(5);
            assertThat(stream).hasContent("fgh");
        }
        assertThat(disk.get("letters.txt")).isEqualTo("abcdefgh");
    }

    @Test
    void tellsFilesFromDirectoriesAndFromNothing() {
        disk.put("a/b.txt", "x");

        assertThat(List.of("a", "a/b.txt")).allMatch(disk::exists);
        assertThat(List.of("b", "a/b", "b/c/d", "n".repeat(200))).allMatch(disk::missing);
        assertThat(List.of("a", "a/b.txt")).filteredOn(disk::fileExists).containsExactly("a/b.txt");
        assertThat(List.of("a", "a/b.txt")).filteredOn(disk::directoryExists).containsExactly("a");
        assertThat(disk.get("a")).isNull();
        assertThat(disk.get("nothing")).isNull();
        assertThatThrownBy(() -> disk.size("nothing"))
                .isInstanceOf(StorageException.class)
                .hasMessageContainingAll("tested", "nothing", "missing");
        assertThatThrownBy(() -> disk.readStream("a")).hasMessageContaining("a directory");
    }

    @Test
    void describesAFile() {
        disk.putFileAs("", UploadedFile.fake().image("real.png"), "picture.txt");
        disk.put("style.css", "p {}");

        assertThat(disk.mimeType("picture.txt")).isEqualTo("image/png");
        assertThat(disk.mimeType("style.css")).isEqualTo("text/css");
        assertThat(disk.lastModified("style.css"))
                .isBetween(Instant.now().minusSeconds(600), Instant.now().plusSeconds(600));
        assertThat(disk.path("style.css")).endsWith("site/style.css");
    }

    @ParameterizedTest
    @ValueSource(strings = {"two words", "a#b+c&d=e", "報告 2031", "100%25 'x' (1)", "-rf", ".hidden", "[a]*?"})
    void takesAnyName(String name) {
        String path = name + "/" + name + ".txt";
        disk.put(path, name);
        disk.copy(path, path + "2");
        disk.move(path + "2", path + "3");

        assertThat(disk.allFiles("")).containsExactly(path, path + "3");
        assertThat(disk.files(name)).containsExactly(path, path + "3");
        assertThat(disk.get(path + "3")).isEqualTo(name);
        assertThat(server.root().resolve(path)).exists();
    }

    @Test
    void copiesMovesAndDeletes() {
        disk.put("one", "1");
        disk.put("two", "2");
        disk.copy("one", "deep/er/copy");
        disk.move("one", "two");
        disk.move("two", "./two");
        disk.copy("two", "two");

        assertThat(disk.allFiles("")).containsExactly("deep/er/copy", "two");
        assertThat(List.of("deep/er/copy", "two")).map(disk::get).containsExactly("1", "1");
        assertThatThrownBy(() -> disk.move("one", "two"))
                .isInstanceOf(UnableToWriteFile.class)
                .hasMessageContaining("\"one\" is missing");
        assertThat(disk.delete("two", "never there")).isTrue();
        assertThat(disk.allFiles("")).containsExactly("deep/er/copy");
    }

    @Test
    void addsLines() {
        disk.append("log", "second");
        disk.append("log", "third");
        disk.prepend("log", "first");

        assertThat(disk.get("log")).isEqualTo("first\nsecond\nthird");
    }

    @Test
    void listsAndRemovesDirectories() {
        List.of("top", "a/one", "a/b/two", "a/b/c/three", "ab/other").forEach(path -> disk.put(path, "x"));
        disk.makeDirectory("a/empty/inner");
        disk.makeDirectory("a/empty/inner");

        assertThat(disk.files("")).containsExactly("top");
        assertThat(disk.files("/a/")).containsExactly("a/one");
        assertThat(disk.allFiles("a")).containsExactly("a/b/c/three", "a/b/two", "a/one");
        assertThat(disk.directories("a")).containsExactly("a/b", "a/empty");
        assertThat(disk.allDirectories("a")).containsExactly("a/b", "a/b/c", "a/empty", "a/empty/inner");
        assertThat(disk.allFiles("nowhere")).isEmpty();

        disk.deleteDirectory("a");
        disk.deleteDirectory("nowhere");

        assertThat(disk.allFiles("")).containsExactly("ab/other", "top");
        assertThat(disk.missing("a")).isTrue();
        assertThatThrownBy(() -> disk.deleteDirectory("/")).hasMessageContaining("root");
    }

    @Test
    void aWriteThatBreaksOffLeavesTheOldFile() throws IOException {
        disk.put("ledger", "whole");

        assertThatThrownBy(() -> disk.put("ledger", breakingAfter(100_000)))
                .isInstanceOf(UnableToWriteFile.class)
                .hasMessageContaining("the sender went away");

        assertThat(disk.get("ledger")).isEqualTo("whole");
        assertThat(server.root().toFile().list()).containsExactly("ledger");
    }

    @Test
    void noPathLeavesTheRoot() {
        for (String path : List.of("../out", "a/../../out", "..\\out", ".\0./out", "/../out", ".\u200B./out")) {
            assertThatThrownBy(() -> disk.put(path, "x")).isInstanceOf(UnsafePathException.class);
            assertThatThrownBy(() -> disk.get(path)).isInstanceOf(UnsafePathException.class);
        }
        disk.put(folder + "/absolute", "x");
        disk.put("line\r\nDELE x", "x");

        assertThat(folder.resolve("absolute")).doesNotExist();
        assertThat(disk.allFiles(""))
                .containsExactlyInAnyOrder(folder.toString().substring(1) + "/absolute", "lineDELE x");
    }

    @Test
    void followsNoLink(@TempDir Path outside) throws IOException {
        assumeTrue(hasLinks(), "the driver sees no links");
        Files.writeString(outside.resolve("secret"), "kept");
        disk.put("in/own", "x");
        Files.createSymbolicLink(server.root().resolve("in/door"), outside);
        Files.createSymbolicLink(server.root().resolve("in/window"), outside.resolve("secret"));

        for (String path : List.of("in/door/secret", "in/window")) {
            assertThatThrownBy(() -> disk.get(path)).isInstanceOf(UnsafePathException.class);
            assertThatThrownBy(() -> disk.put(path, "x")).isInstanceOf(UnsafePathException.class);
            assertThatThrownBy(() -> disk.move("in/own", path)).isInstanceOf(UnsafePathException.class);
            assertThatThrownBy(() -> disk.delete(path)).isInstanceOf(UnsafePathException.class);
        }
        assertThat(disk.allFiles("")).containsExactly("in/own");
        disk.deleteDirectory("in");
        assertThat(outside.resolve("secret")).hasContent("kept");
    }

    @Test
    void visibilityStaysWithAFile() {
        assumeTrue(hasVisibility(), "the server has no modes");
        disk.put("open", "x", Visibility.PUBLIC);
        disk.put("shut", "x", Visibility.PRIVATE);
        disk.append("open", "y");
        disk.copy("open", "open copy");
        disk.copy("shut", "shut copy");
        disk.move("open copy", "moved");
        disk.setVisibility("shut", Visibility.PUBLIC);
        disk.setVisibility("open", Visibility.PRIVATE);

        assertThat(disk.files(""))
                .filteredOn(path -> disk.getVisibility(path) == Visibility.PUBLIC)
                .containsExactly("moved", "shut");
    }

    @Test
    void threadsShareADisk() throws Exception {
        List<Callable<Boolean>> writers = IntStream.range(0, 6)
                .<Callable<Boolean>>mapToObj(number -> () -> disk.put("new/folder/" + number, noise(70_000 + number))
                        && Arrays.equals(disk.bytes("new/folder/" + number), noise(70_000 + number))
                        && disk.append("log", "line " + number))
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(writers.size());
        try {
            for (Future<Boolean> result : threads.invokeAll(writers)) {
                assertThat(result.get()).isTrue();
            }
        } finally {
            threads.shutdown();
        }

        assertThat(disk.get("log").lines()).hasSize(writers.size()).doesNotHaveDuplicates();
    }

    @Test
    void worksAgainAfterDisconnecting() {
        disk.put("kept", "x");
        disk.disconnect();

        assertThat(disk.get("kept")).isEqualTo("x");
    }
}

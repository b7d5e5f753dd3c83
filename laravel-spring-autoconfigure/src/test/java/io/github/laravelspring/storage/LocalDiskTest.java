package io.github.laravelspring.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.http.UploadedFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LocalDiskTest extends DiskContract<DiskServer> {
    @Override
    DiskServer startServer() {
        return new DiskServer.Local(folder.resolve("site"));
    }

    @Test
    void visibilityStandsForModes() throws IOException {
        disk.put("shut/plain", "x");
        disk.put("open/file", "x", Visibility.PUBLIC);
        disk.put("open/file", "y");
        diskWith("permissions", Map.of("file", Map.of("private", "0660"), "dir", Map.of("private", 0770)))
                .put("group/file", "x");

        assertThat(List.of("shut", "shut/plain", "open", "open/file", "group", "group/file"))
                .map(path -> PosixFilePermissions.toString(
                        Files.getPosixFilePermissions(server.root().resolve(path))))
                .containsExactly("rwx------", "rw-------", "rwxr-xr-x", "rw-r--r--", "rwxrwx---", "rw-rw----");
        assertThatThrownBy(() -> diskWith("permissions.file.public", "644").exists("x"))
                .hasMessageContaining("leading zero");
    }

    @Test
    void aPrivateFileShutsNoDirectoryOfAPublicDisk() throws IOException {
        Disk open = Storage.disk("public");
        open.put("written/deep/draft", "x", Visibility.PRIVATE);
        open.copy("written/deep/draft", "copied/draft");
        open.move("written/deep/draft", "moved/draft");

        assertThat(List.of("written", "written/deep", "copied", "moved"))
                .map(path -> PosixFilePermissions.toString(Files.getPosixFilePermissions(Path.of(open.path(path)))))
                .containsOnly("rwxr-xr-x");
        assertThat(open.allFiles("")).map(open::getVisibility).containsExactly(Visibility.PRIVATE, Visibility.PRIVATE);
    }

    @Test
    void aBuiltDiskIsToldWhereItsMissingSettingGoes() {
        assertThatThrownBy(() -> Storage.build(Map.of("driver", "local")))
                .hasMessageContaining("Pass \"root\" to Storage.build")
                .hasMessageNotContaining("laravel.storage.disks");
    }

    @Test
    void readersSeeOnlyTheOldFileDuringAWrite() {
        disk.put("ledger", "old");
        List<String> seen = new ArrayList<>();

        disk.put("ledger", new SequenceInputStream(new ByteArrayInputStream("new".getBytes(UTF_8)), new InputStream() {
            @Override
            public int read() {
                seen.add(disk.get("ledger") + " in " + disk.files(""));
                return -1;
            }
        }));

        assertThat(seen).containsExactly("old in [ledger]");
        assertThat(disk.get("ledger")).isEqualTo("new");
    }

    @Test
    void aFailedChangeThrowsOrGivesFalse() {
        disk.put("file", "x");
        Disk quiet = diskWith("throw", false);

        assertThat(disk.missing("file/below")).isTrue();
        assertThatThrownBy(() -> disk.put("file/below", "x"))
                .hasMessage("Cannot write \"file/below\" on the disk \"tested\": \"file\" is a file");
        assertThatThrownBy(() -> disk.put("n".repeat(300), "x"))
                .isInstanceOf(UnableToWriteFile.class)
                .hasMessageContaining("too long");
        assertThat(quiet.put("file/below", "x")).isFalse();
        assertThat(quiet.copy("nothing", "other")).isFalse();
        assertThatThrownBy(() -> quiet.put("../out", "x")).isInstanceOf(UnsafePathException.class);
    }

    @Test
    void aReadOnlyDiskRefusesEveryChange() {
        disk.put("a/file", "x");
        Disk readOnly = diskWith("read-only", true);
        List<Runnable> changes = List.of(
                () -> readOnly.put("b", "x"),
                () -> readOnly.putFile("b", UploadedFile.fake().create("b.txt", 1)),
                () -> readOnly.append("a/file", "x"),
                () -> readOnly.copy("a/file", "b"),
                () -> readOnly.move("a/file", "b"),
                () -> readOnly.delete("a/file"),
                () -> readOnly.setVisibility("a/file", Visibility.PUBLIC),
                () -> readOnly.makeDirectory("b"),
                () -> readOnly.deleteDirectory("a"),
                () -> readOnly.temporaryUploadUrl("b", Instant.MAX));

        changes.forEach(change -> assertThatThrownBy(change::run)
                .isInstanceOf(UnableToWriteFile.class)
                .hasMessageContaining("read-only"));
        assertThat(readOnly.get("a/file")).isEqualTo("x");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void markedTextReadsAndGrowsLikePlainText(String charset) {
        disk.put("marked", "\uFEFF茶".getBytes(Charset.forName(charset)));
        disk.append("marked", "後");
        disk.prepend("marked", "前");

        assertThat(disk.get("marked")).isEqualTo("前\n茶\n後");
    }

    @Test
    void otherContentIsNotPassedOffAsText() {
        disk.put("latin", "café".getBytes(StandardCharsets.ISO_8859_1));

        assertThatThrownBy(() -> disk.get("latin")).hasMessageContainingAll("latin", "UTF-8", "bytes()");
    }

    @Test
    void aSourceThatCannotBeReadIsAFailedWrite() {
        Path absent = folder.resolve("absent.png");

        assertThatThrownBy(() -> disk.putFile("photos", absent))
                .isInstanceOf(UnableToWriteFile.class)
                .hasMessageContaining("absent.png");
    }

    @Test
    void aLocalFileIsStoredByItsContent() throws IOException {
        Path source = Files.write(
                folder.resolve("photo.php"), UploadedFile.fake().image("a.gif").getBytes());

        assertThat(disk.putFile("photos", source)).matches("photos/[A-Za-z0-9]{40}\\.gif");
        assertThat(disk.putFileAs("photos/", source, "me.gif", Visibility.PUBLIC))
                .isEqualTo("photos/me.gif");
        assertThatThrownBy(() -> disk.putFileAs("photos", source, "../me.gif")).isInstanceOf(UnsafePathException.class);
        assertThatThrownBy(() -> disk.putFileAs("other", source, "")).hasMessageContaining("name is empty");
    }
}

package io.github.laravelspring.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.foundation.internal.SpringBackedApplication;
import io.github.laravelspring.http.UploadedFile;
import io.github.laravelspring.mail.Attachment;
import io.github.laravelspring.mail.EmailMessage;
import io.github.laravelspring.mail.MailableAssertions;
import io.github.laravelspring.notifications.MailMessage;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.ConfigurableApplicationContext;

class FakeDiskTest {
    @TempDir
    Path base;

    private ConfigurableApplicationContext context;

    @BeforeEach
    void start() {
        Map<String, String> properties = StorageApp.disk(
                "s3", Map.of("bucket", "never-reached", "endpoint", "http://127.0.0.1:1", "key", "k", "secret", "s"));
        properties.putAll(StorageApp.disk("films", Map.of("driver", "scoped", "disk", "s3", "prefix", "films")));
        context = StorageApp.start(base, properties);
    }

    @AfterEach
    void stop() {
        context.close();
    }

    @Test
    void aFakeReachesWhoeverHoldsTheDiskUntilTheTestEnds() {
        Disk held = context.getBean(Disk.class);
        held.put("real", "x");
        Storage.fake();
        held.put("faked", "x");

        assertThat(Storage.files("")).containsExactly("faked");
        context.getBean(SpringBackedApplication.class).resetAfterTest();
        assertThat(Storage.files("")).containsExactly("real");
    }

    @Test
    void scopedDisksFollowTheirParentsFake() {
        Disk s3 = Storage.fake("s3");
        Storage.disk("films").put("a.mp4", "x");
        Path file = Path.of(s3.path("films/a.mp4"));

        assertThat(file).exists();
        assertThat(Storage.disk("films").temporaryUrl("a.mp4", Instant.EPOCH))
                .isEqualTo("/storage/films/a.mp4?expires=0");
        context.close();
        assertThat(file).doesNotExist();
    }

    @Test
    void onlyAPersistentFakeKeepsItsFiles() {
        Storage.fake("photos").put("a", "x");
        Storage.persistentFake("kept").put("a", "x");

        assertThat(Storage.fake("photos").files("")).isEmpty();
        assertThat(Storage.persistentFake("kept").files("")).containsExactly("a");
        assertThat(base.resolve("storage/framework/testing/disks/kept/a")).exists();
    }

    @Test
    void anUploadIsStoredUnderAGivenName() {
        Disk photos = Storage.fake("photos");
        UploadedFile photo = UploadedFile.fake().image("me.jpg", 30, 20);

        assertThat(photo.storeAs("faces", "a.jpg", "photos")).isEqualTo("faces/a.jpg");
        assertThat(photo.storePubliclyAs("faces", "b.jpg", "photos")).isEqualTo("faces/b.jpg");
        photos.assertExists("faces/a.jpg", "faces/b.jpg");
        assertThat(photos.getVisibility("faces/b.jpg")).isEqualTo(Visibility.PUBLIC);
    }

    @Test
    void assertionsSayWhatIsThere() {
        Disk photos = Storage.fake("photos");
        UploadedFile photo = UploadedFile.fake().image("me.jpg", 30, 20);
        photo.storePublicly("faces", "photos");

        photos.assertExists("faces/" + photo.hashName());
        photos.assertMissing("faces/me.jpg");
        photos.assertDirectoryEmpty("walls");
        assertThat(photos.getVisibility("faces/" + photo.hashName())).isEqualTo(Visibility.PUBLIC);
        List<Runnable> wrong = List.of(
                () -> photos.assertExists("faces", "other"),
                () -> photos.assertMissing("faces"),
                () -> photos.assertDirectoryEmpty("/"));
        wrong.forEach(check -> assertThatThrownBy(check::run)
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(photo.hashName()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"jpg", "png", "gif", "bmp", "webp", "pdf", "zip", "docx", "xlsx", "pptx", "mp4", "txt", "csv"})
    void aFakeUploadIsWhatItsNameSays(String extension) {
        UploadedFile file = UploadedFile.fake().create("file." + extension, 3);

        assertThat(file.extension()).isEqualTo(extension);
        assertThat(file.getSize()).isEqualTo(3 * 1024);
    }

    @Test
    void mailTakesAttachmentsFromDisks() {
        Storage.fake().put("bills/1.pdf", "local");
        Storage.fake("s3").put("bills/1.pdf", "remote");
        MailableAssertions mail = () -> new EmailMessage()
                .attach(Attachment.fromStorage("/bills/1.pdf"))
                .attach(Attachment.fromStorageDisk("s3", "bills/1.pdf").as("copy.pdf"));

        assertThat(new MailMessage().attachFromStorage("bills/1.pdf").attachments())
                .hasSize(1);
        mail.assertHasAttachmentFromStorage("bills/1.pdf");
        mail.assertHasAttachmentFromStorageDisk("s3", "bills/1.pdf", "copy.pdf");
        assertThatThrownBy(() -> mail.assertHasAttachmentFromStorageDisk("s3", "bills/1.pdf"))
                .isInstanceOf(AssertionError.class);
        assertThatThrownBy(() -> new EmailMessage().attach(Attachment.fromStorage("absent.pdf")))
                .hasMessageContaining("\"absent.pdf\" on the disk \"local\"");
    }
}

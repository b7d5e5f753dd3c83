package io.github.laravelspring.storage.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;

import io.github.laravelspring.foundation.ServiceProvider;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.storage.Disk;
import io.github.laravelspring.storage.Storage;
import io.github.laravelspring.storage.StorageManager;
import io.github.laravelspring.storage.adapter.LocalAdapter;
import io.github.laravelspring.testsupport.WebApp;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class LaravelStorageAutoConfigurationTest {
    @TempDir
    Path base;

    private ApplicationContextRunner runner(String... properties) {
        return new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(
                        LaravelFoundationAutoConfiguration.class, LaravelStorageAutoConfiguration.class))
                .withPropertyValues("laravel.app.base-path=" + base)
                .withPropertyValues(Stream.of(properties)
                        .map(property -> "laravel.storage." + property)
                        .toArray(String[]::new));
    }

    @Test
    void byDefaultThereAreTwoLocalDisksAndNothingIsWritten() {
        runner().withPropertyValues("laravel.app.url=https://shop.example/").run(context -> {
            assertThat(Storage.path("a"))
                    .isEqualTo(base.resolve("storage/app/a").toString());
            assertThat(Storage.disk("public").path("a"))
                    .isEqualTo(base.resolve("storage/app/public/a").toString());
            assertThat(Storage.url("public/a")).isEqualTo("/storage/a");
            assertThat(Storage.disk("public").url("a")).isEqualTo("https://shop.example/storage/a");
            assertThat(Storage.allFiles("")).isEmpty();
            assertThatThrownBy(() -> Storage.temporaryUrl("a", Instant.MAX)).hasMessageContaining("serve: true");
            assertThat(base).isEmptyDirectory();
        });
    }

    @Test
    void nothingIsServedUnasked() {
        WebApp.runner()
                .run(context ->
                        assertThat(context).hasSingleBean(StorageManager.class).doesNotHaveBean(ServedDisks.class));
    }

    @Test
    void canBeDisabled() {
        runner("enabled=false").run(context -> {
            assertThat(context).doesNotHaveBean(StorageManager.class);
            assertThatThrownBy(() -> Storage.exists("a")).hasMessageContaining("laravel.storage.enabled");
        });
    }

    @Test
    void backsOffForTheUsersBean() {
        Disk own = mock(Disk.class);

        runner().withBean(Disk.class, () -> own)
                .run(context -> assertThat(context).getBean(Disk.class).isSameAs(own));
    }

    @ParameterizedTest
    @CsvSource({
        "s3, software.amazon, software.amazon.awssdk:s3",
        "sftp, org.apache.sshd, org.apache.sshd:sshd-sftp",
        "ftp, org.apache.commons.net, commons-net:commons-net"
    })
    void aMissingDependencyIsNamed(String driver, String hidden, String coordinates) {
        runner("disks.far.driver=" + driver)
                .withClassLoader(new FilteredClassLoader(hidden))
                .run(context -> assertThat(context).getFailure().hasStackTraceContaining(coordinates));
    }

    @ParameterizedTest
    @CsvSource({
        "default=locl, is not among laravel.storage.disks",
        "default=s3, laravel.storage.disks.s3.bucket",
        "disks.far.driver=s4, no disk driver named",
        "disks.far.driver=local, laravel.storage.disks.far.root",
        "disks.far.driver=sftp, laravel.storage.disks.far.host",
        "disks.far.driver=scoped, which is no disk",
        "disks.scoped.disk=scoped, part of itself"
    })
    void aMistakeStopsStartUp(String property, String message) {
        runner(property).run(context -> assertThat(context).getFailure().hasStackTraceContaining(message));
    }

    @Test
    void aProviderAddsADriver() {
        runner("default=vault", "disks.vault.options.folder=safe")
                .withBean(ServiceProvider.class, () -> new ServiceProvider() {
                    public void boot() {
                        Storage.extend(
                                "vault",
                                settings -> new LocalAdapter(
                                        base.resolve(settings.options().get("folder")), settings.permissions()));
                    }
                })
                .run(context -> {
                    Storage.put("a", "x");
                    assertThat(base.resolve("safe/a")).hasContent("x");
                });
    }

    @Test
    void theRegionOfAFreshDotenvNeedsNoSdk() {
        runner("disks.s3.region=us-east-1")
                .withClassLoader(new FilteredClassLoader("software.amazon"))
                .run(context -> assertThat(context).hasNotFailed());
    }
}

package io.github.laravelspring.storage.autoconfigure;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.internal.DriverRegistry;
import io.github.laravelspring.storage.DiskSettings;
import io.github.laravelspring.storage.FilesystemAdapter;
import io.github.laravelspring.storage.adapter.FtpAdapter;
import io.github.laravelspring.storage.adapter.LocalAdapter;
import io.github.laravelspring.storage.adapter.S3Adapter;
import io.github.laravelspring.storage.adapter.SftpAdapter;
import io.github.laravelspring.storage.internal.DiskProfile;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.ssl.SslBundles;
import org.springframework.util.StringUtils;

/** The built-in drivers. Each is made in a class of its own, which is loaded only when its dependency is there. */
final class DiskDrivers {
    private DiskDrivers() {}

    static DriverRegistry<DiskProfile, FilesystemAdapter> of(Application application) {
        return new DriverRegistry<DiskProfile, FilesystemAdapter>("disk")
                .extend(
                        "local",
                        disk -> new LocalAdapter(
                                rootOf(application, disk), disk.settings().permissions(), disk.visibility()))
                .extend("s3", disk -> S3Adapter.create(disk.settings(), application.clock()))
                .requires("s3", "software.amazon.awssdk.services.s3.S3Client", "software.amazon.awssdk:s3")
                .extend("sftp", disk -> SftpAdapter.create(disk.settings(), disk.visibility(), application))
                .requires("sftp", "org.apache.sshd.sftp.client.SftpClient", "org.apache.sshd:sshd-sftp")
                .extend(
                        "ftp",
                        disk -> FtpAdapter.create(
                                disk.settings(), disk.visibility(), sslOf(application, disk.settings())))
                .requires("ftp", "org.apache.commons.net.ftp.FTPClient", "commons-net:commons-net");
    }

    private static Path rootOf(Application application, DiskProfile disk) {
        String root = disk.settings().root();
        return StringUtils.hasText(root)
                ? application.basePath(root)
                : application.storagePath(disk.name().equals("public") ? "app/public" : "app");
    }

    private static @Nullable SSLContext sslOf(Application application, DiskSettings settings) {
        if (settings.sslBundle() != null) {
            return application
                    .make(SslBundles.class)
                    .getBundle(settings.sslBundle())
                    .createSslContext();
        }
        try {
            return settings.ssl() ? SSLContext.getDefault() : null;
        } catch (GeneralSecurityException unavailable) {
            throw new IllegalStateException("This JVM's TLS set-up is broken.", unavailable);
        }
    }
}

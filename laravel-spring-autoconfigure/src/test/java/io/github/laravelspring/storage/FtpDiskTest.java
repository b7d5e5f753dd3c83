package io.github.laravelspring.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.testsupport.Jvm;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FtpDiskTest extends DiskContract<ApacheFtpServer> {
    @Override
    ApacheFtpServer startServer() throws Exception {
        Process keytool = Jvm.start(
                folder.resolve("keytool.log"),
                List.of(
                        "--module",
                        "java.base/sun.security.tools.keytool.Main",
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=test",
                        "-ext",
                        "san=ip:127.0.0.1",
                        "-storepass",
                        "test-secret",
                        "-keystore",
                        keyStore().toString()));
        assertThat(keytool.waitFor()).isZero();
        return new ApacheFtpServer(folder, keyStore());
    }

    @Override
    Map<String, String> properties() {
        Map<String, String> properties = super.properties();
        properties.put("spring.ssl.bundle.jks.ftp.truststore.location", "file:" + keyStore());
        properties.put("spring.ssl.bundle.jks.ftp.truststore.password", "test-secret");
        return properties;
    }

    @Override
    boolean hasVisibility() {
        return false;
    }

    @Override
    boolean hasLinks() {
        return false;
    }

    @Test
    void tlsTrustsOnlyTheRightCertificateForTheRightHost() {
        Disk secure = diskWith("ssl", true, "ssl-bundle", "ftp");
        secure.put("sealed", "茶");

        assertThat(secure.get("sealed")).isEqualTo("茶");
        assertThatThrownBy(() -> diskWith("ssl", true).exists("sealed")).hasMessageContaining("SSLHandshakeException");
        assertThatThrownBy(
                        () -> diskWith("ssl-bundle", "ftp", "host", "localhost").exists("sealed"))
                .hasMessageContaining("localhost");
        secure.disconnect();
    }

    @Test
    void worksInActiveMode() {
        Disk active = diskWith("passive", false, "root", "/pub/site");
        active.put("active", "x");

        assertThat(disk.get("active")).isEqualTo("x");
        active.disconnect();
    }

    @Test
    void aVisibilityThatTheServerCannotGiveIsAFailure() {
        assertThatThrownBy(() -> disk.put("open", "x", Visibility.PUBLIC)).hasMessageContaining("refused SITE CHMOD");

        assertThat(server.root()).isEmptyDirectory();
    }

    @Test
    void aLostConnectionIsOpenedAgain() {
        disk.put("kept", "x");
        server.dropConnections();

        assertThat(disk.get("kept")).isEqualTo("x");
    }

    @Test
    void faultsOfTheLoginAreNamed() throws IOException {
        assertThatThrownBy(() -> diskWith("password", "wrong").exists("x"))
                .hasMessageContaining("refused the login: 530");
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThatThrownBy(() -> diskWith("port", silent.getLocalPort(), "timeout", "300ms")
                            .exists("x"))
                    .hasMessageContaining("Timed out");
        }
    }

    private Path keyStore() {
        return folder.resolve("server.p12");
    }
}

package io.github.laravelspring.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.github.laravelspring.foundation.MisconfigurationException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.security.PublicKey;
import java.time.Duration;
import java.util.Map;
import org.apache.sshd.agent.common.AbstractAgentClient;
import org.apache.sshd.agent.local.AgentImpl;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.PublicKeyEntry;
import org.apache.sshd.common.config.keys.writer.openssh.OpenSSHKeyEncryptionContext;
import org.apache.sshd.common.config.keys.writer.openssh.OpenSSHKeyPairResourceWriter;
import org.apache.sshd.common.digest.BuiltinDigests;
import org.apache.sshd.common.util.buffer.Buffer;
import org.apache.sshd.common.util.buffer.ByteArrayBuffer;
import org.junit.jupiter.api.Test;

class SftpDiskTest extends DiskContract<SftpServer> {
    @Override
    SftpServer startServer() throws IOException {
        return new SftpServer(folder);
    }

    @Override
    Map<String, String> properties() {
        Map<String, String> properties = super.properties();
        properties.put("SSH_AUTH_SOCK", folder.resolve("agent").toString());
        return properties;
    }

    @Test
    void aServerWithAnotherKeyNeverSeesThePassword() {
        disk.exists("x");
        int before = server.passwordsSeen.get();
        String actual = KeyUtils.getFingerPrint(server.hostKey.getPublic());

        assertThatThrownBy(() -> connect(
                        "host-fingerprint",
                        KeyUtils.getFingerPrint(SftpServer.newKey().getPublic())))
                .isInstanceOf(StorageException.class)
                .hasMessageContainingAll(actual, "host-fingerprint");
        assertThatThrownBy(() -> connect("host-fingerprint", null, "known-hosts", "absent"))
                .hasMessageContainingAll(actual, "absent");
        assertThat(server.passwordsSeen).hasValue(before);
    }

    @Test
    void aServerIsKnownByFileOrByEitherKindOfFingerprint() throws IOException {
        PublicKey key = server.hostKey.getPublic();
        Files.writeString(
                folder.resolve("known"),
                "[127.0.0.1]:" + server.ssh.getPort() + " " + PublicKeyEntry.toString(key) + "\r\n");

        assertThat(connect("host-fingerprint", null, "known-hosts", "known")).isTrue();
        assertThat(connect(
                        "host-fingerprint",
                        "SHA256:other,"
                                + KeyUtils.getFingerPrint(BuiltinDigests.md5, key)
                                        .substring(4)))
                .isTrue();
    }

    @Test
    void logsInWithAKey() throws Exception {
        OpenSSHKeyEncryptionContext encryption = new OpenSSHKeyEncryptionContext();
        encryption.setPassword("open sesame");
        encryption.setCipherType("256");
        ByteArrayOutputStream key = new ByteArrayOutputStream();
        OpenSSHKeyPairResourceWriter.INSTANCE.writePrivateKey(server.userKey, "test", encryption, key);
        Files.writeString(folder.resolve("key"), "\uFEFF" + key.toString(UTF_8).replace("\n", "\r\n"));

        assertThat(connect("password", null, "private-key", "key", "passphrase", "open sesame"))
                .isTrue();
        assertThatThrownBy(() -> connect("private-key", key.toString(UTF_8), "passphrase", "wrong"))
                .isInstanceOf(MisconfigurationException.class)
                .hasMessageContaining("passphrase")
                .hasMessageNotContaining("BEGIN");
    }

    @Test
    void logsInWithAnAgent() throws Exception {
        try (ServerSocketChannel agent = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            agent.bind(UnixDomainSocketAddress.of(folder.resolve("agent")));
            Thread answering = new Thread(() -> answer(agent));
            answering.setDaemon(true);
            answering.start();

            assertThat(connect("password", null, "use-agent", true)).isTrue();
        }
    }

    @Test
    void aLostSessionIsOpenedAgain() {
        disk.put("kept", "x");
        server.ssh.getActiveSessions().forEach(session -> session.close(true));

        await().atMost(Duration.ofMinutes(1))
                .ignoreException(StorageException.class)
                .until(() -> disk.exists("kept"));
    }

    @Test
    void faultsOfTheLoginAreNamed() throws IOException {
        assertThatThrownBy(() -> connect("password", "wrong")).hasMessageContaining("the login as \"ada\" failed");
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThatThrownBy(() -> connect("port", silent.getLocalPort(), "timeout", "300ms"))
                    .isInstanceOf(StorageException.class);
        }
    }

    private boolean connect(Object... changes) {
        Disk other = diskWith(changes);
        try {
            return other.missing("anything");
        } finally {
            other.disconnect();
        }
    }

    private void answer(ServerSocketChannel agent) {
        try (SocketChannel socket = agent.accept();
                AgentImpl keys = new AgentImpl()) {
            keys.addIdentity(server.userKey, "test");
            AbstractAgentClient protocol = new AbstractAgentClient(keys) {
                @Override
                protected void reply(Buffer reply) throws IOException {
                    socket.write(ByteBuffer.wrap(reply.getCompactData()));
                }
            };
            ByteBuffer received = ByteBuffer.allocate(8192);
            while (socket.read(received.clear()) > 0) {
                protocol.messageReceived(new ByteArrayBuffer(received.array(), 0, received.position()));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

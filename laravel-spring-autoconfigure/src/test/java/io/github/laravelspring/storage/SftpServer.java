package io.github.laravelspring.storage;

import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.keyprovider.KeyPairProvider;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.sftp.server.SftpSubsystemFactory;

/** MINA's SSH server on loopback. It confines nobody, so any confinement is the disk's. */
final class SftpServer implements DiskServer {
    final KeyPair hostKey = newKey();
    final KeyPair userKey = newKey();
    final SshServer ssh = SshServer.setUpDefaultServer();
    final AtomicInteger passwordsSeen = new AtomicInteger();

    private final Path root;

    SftpServer(Path folder) throws IOException {
        root = folder.resolve("remote/site");
        ssh.setHost("127.0.0.1");
        ssh.setKeyPairProvider(KeyPairProvider.wrap(hostKey));
        ssh.setPasswordAuthenticator(
                (user, password, session) -> passwordsSeen.incrementAndGet() > 0 && password.equals("test-secret"));
        ssh.setPublickeyAuthenticator((user, key, session) -> KeyUtils.compareKeys(key, userKey.getPublic()));
        ssh.setSubsystemFactories(List.of(new SftpSubsystemFactory()));
        ssh.start();
    }

    static KeyPair newKey() {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
            generator.initialize(256);
            return generator.generateKeyPair();
        } catch (GeneralSecurityException unavailable) {
            throw new IllegalStateException(unavailable);
        }
    }

    @Override
    public Map<String, Object> settings() {
        return Map.of(
                "driver",
                "sftp",
                "host",
                "127.0.0.1",
                "port",
                ssh.getPort(),
                "username",
                "ada",
                "password",
                "test-secret",
                "host-fingerprint",
                KeyUtils.getFingerPrint(hostKey.getPublic()),
                "root",
                root.toString());
    }

    @Override
    public Path root() {
        return root;
    }

    @Override
    public void close() throws IOException {
        ssh.stop(true);
    }
}

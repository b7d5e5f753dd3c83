package io.github.laravelspring.storage.adapter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.storage.DiskSettings;
import io.github.laravelspring.support.internal.TextFiles;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.util.ArrayList;
import java.util.List;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.config.hosts.HostConfigEntryResolver;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.NamedResource;
import org.apache.sshd.common.config.keys.FilePasswordProvider;
import org.apache.sshd.common.keyprovider.KeyIdentityProvider;
import org.apache.sshd.common.util.security.SecurityUtils;
import org.apache.sshd.core.CoreModuleProperties;
import org.apache.sshd.sftp.client.SftpClient;
import org.apache.sshd.sftp.client.SftpClientFactory;
import org.apache.sshd.sftp.client.SftpVersionSelector;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** The one SSH session of a disk, which its threads share. It is opened again when it has been lost. */
final class SftpConnection implements Closeable {
    private static final int USUAL_PORT = 22;

    private final DiskSettings settings;
    private final HostKeyCheck hostKeys;
    private final List<KeyPair> identities;
    private final SshClient ssh = SshClient.setUpDefaultClient();
    private @Nullable SftpClient sftp;

    SftpConnection(DiskSettings settings, Application application) {
        this.settings = settings;
        this.hostKeys = new HostKeyCheck(settings, application);
        this.identities = settings.privateKey() == null
                ? List.of()
                : load(settings.privateKey(), settings.passphrase(), application);
        ssh.setServerKeyVerifier(hostKeys);
        ssh.setHostConfigEntryResolver(HostConfigEntryResolver.EMPTY);
        ssh.setKeyIdentityProvider(KeyIdentityProvider.EMPTY_KEYS_PROVIDER);
        if (settings.useAgent()) {
            ssh.setAgentFactory(
                    SocketAgent.factory(application.context().getEnvironment().getProperty("SSH_AUTH_SOCK")));
        }
        // The idle timeout also bounds the wait for each reply. Heartbeats keep it from ending a healthy session.
        CoreModuleProperties.IDLE_TIMEOUT.set(ssh, settings.timeout());
        CoreModuleProperties.HEARTBEAT_INTERVAL.set(ssh, settings.timeout().dividedBy(3));
        CoreModuleProperties.HEARTBEAT_NO_REPLY_MAX.set(ssh, 3);
        ssh.start();
    }

    synchronized SftpClient client() throws IOException {
        if (sftp != null && sftp.isOpen() && sftp.getSession().isOpen()) {
            return sftp;
        }
        if (sftp != null) {
            sftp.getSession().close(true);
        }
        ClientSession session = connect();
        try {
            logIn(session);
            sftp = SftpClientFactory.instance().createSftpClient(session, SftpVersionSelector.MINIMUM);
            return sftp;
        } catch (IOException | RuntimeException failure) {
            session.close(true);
            throw failure;
        }
    }

    @Override
    public void close() throws IOException {
        ssh.close();
    }

    private ClientSession connect() throws IOException {
        int port = requireNonNullElse(settings.port(), USUAL_PORT);
        for (int attempt = 1; ; attempt++) {
            try {
                return ssh.connect(settings.username(), settings.host(), port)
                        .verify(settings.timeout())
                        .getSession();
            } catch (IOException failure) {
                if (attempt >= settings.maxTries()) {
                    throw new IOException(
                            settings.host() + ":" + port + " cannot be reached: " + failure.getMessage(), failure);
                }
            }
        }
    }

    private void logIn(ClientSession session) throws IOException {
        identities.forEach(session::addPublicKeyIdentity);
        if (StringUtils.hasLength(settings.password())) {
            session.addPasswordIdentity(settings.password());
        }
        try {
            session.auth().verify(settings.timeout());
        } catch (IOException failure) {
            String refusal = hostKeys.refusalOf(session);
            throw new IOException(
                    refusal != null
                            ? refusal
                            : "the login as \"" + settings.username() + "\" failed: " + failure.getMessage(),
                    failure);
        }
    }

    private static List<KeyPair> load(String key, @Nullable String passphrase, Application application) {
        try {
            byte[] content =
                    key.contains("-----BEGIN") ? key.getBytes(UTF_8) : Files.readAllBytes(application.basePath(key));
            Iterable<KeyPair> pairs = SecurityUtils.loadKeyPairIdentities(
                    null,
                    NamedResource.ofName("private-key"),
                    new ByteArrayInputStream(
                            TextFiles.decode(content, "The key").getBytes(UTF_8)),
                    passphrase == null ? FilePasswordProvider.EMPTY : FilePasswordProvider.of(passphrase));
            if (pairs == null) {
                throw new IOException("It holds no private key.");
            }
            List<KeyPair> loaded = new ArrayList<>();
            pairs.forEach(loaded::add);
            return loaded;
        } catch (IOException | GeneralSecurityException | IllegalArgumentException failure) {
            // A mangled key is taken for a path, which the file system's message would repeat.
            String reason =
                    failure instanceof FileSystemException ? failure.getClass().getSimpleName() : failure.toString();
            throw new MisconfigurationException(
                    "The private-key of an SFTP disk cannot be read: " + reason,
                    "Check its path and its passphrase. An Ed25519 key needs org.bouncycastle:bcprov-jdk18on.");
        }
    }
}

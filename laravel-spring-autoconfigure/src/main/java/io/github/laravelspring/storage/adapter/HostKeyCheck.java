package io.github.laravelspring.storage.adapter;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.storage.DiskSettings;
import java.net.SocketAddress;
import java.nio.file.Path;
import java.security.PublicKey;
import java.util.List;
import org.apache.sshd.client.keyverifier.KnownHostsServerKeyVerifier;
import org.apache.sshd.client.keyverifier.RejectAllServerKeyVerifier;
import org.apache.sshd.client.keyverifier.ServerKeyVerifier;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.AttributeRepository;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.digest.BuiltinDigests;
import org.jspecify.annotations.Nullable;

/** Trusts a server by the disk's fingerprints or, without any, by a known_hosts file. Nothing is learnt on first use. */
final class HostKeyCheck implements ServerKeyVerifier {
    private static final AttributeRepository.AttributeKey<String> REFUSAL = new AttributeRepository.AttributeKey<>();

    private final List<String> fingerprints;
    private final Path knownHosts;

    HostKeyCheck(DiskSettings settings, Application application) {
        this.fingerprints = settings.hostFingerprint();
        this.knownHosts = settings.knownHosts() == null
                ? Path.of(System.getProperty("user.home"), ".ssh", "known_hosts")
                : application.basePath(settings.knownHosts());
    }

    @Override
    public boolean verifyServerKey(ClientSession session, SocketAddress address, PublicKey key) {
        boolean trusted = fingerprints.isEmpty()
                ? new KnownHostsServerKeyVerifier(RejectAllServerKeyVerifier.INSTANCE, knownHosts)
                        .verifyServerKey(session, address, key)
                : fingerprints.stream().anyMatch(fingerprint -> matches(fingerprint.strip(), key));
        if (!trusted) {
            session.setAttribute(
                    REFUSAL,
                    "the server's %s host key, %s, is not in %s. If it is the right one, add it to host-fingerprint."
                            .formatted(
                                    KeyUtils.getKeyType(key),
                                    KeyUtils.getFingerPrint(BuiltinDigests.sha256, key),
                                    fingerprints.isEmpty() ? knownHosts : "host-fingerprint"));
        }
        return trusted;
    }

    /** Why the session's server was not trusted; null if that was not the trouble. */
    @Nullable
    String refusalOf(ClientSession session) {
        return session.getAttribute(REFUSAL);
    }

    private static boolean matches(String fingerprint, PublicKey key) {
        String md5 = KeyUtils.getFingerPrint(BuiltinDigests.md5, key);
        return fingerprint.equals(KeyUtils.getFingerPrint(BuiltinDigests.sha256, key))
                || fingerprint.equalsIgnoreCase(md5)
                || ("MD5:" + fingerprint).equalsIgnoreCase(md5);
    }
}

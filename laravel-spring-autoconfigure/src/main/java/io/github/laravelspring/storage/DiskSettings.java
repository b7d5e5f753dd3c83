package io.github.laravelspring.storage;

import io.github.laravelspring.support.Internal;
import java.net.URI;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.context.properties.bind.Name;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.util.unit.DataSize;

/**
 * The settings of one disk.
 *
 * @param driver local, scoped, s3, sftp, ftp, or one of your own; by default the disk's name
 * @param root the folder, from the application's base path; on a server the directory; on S3 a prefix of keys
 * @param url what goes before a path in its URL
 * @param visibility that of new files
 * @param readOnly whether changes are refused
 * @param throwing whether a failed change throws, or is logged and gives false
 * @param serve whether the application answers at the disk's URL: public files for anyone, others by temporary URL
 * @param permissions the modes that stand for each visibility
 * @param disk the disk that a scoped one is part of
 * @param prefix the directory of a scoped disk
 * @param key the S3 access key; without one the SDK finds credentials itself
 * @param secret the S3 secret key
 * @param token the S3 session token
 * @param region the S3 region
 * @param bucket the S3 bucket
 * @param endpoint the address of a service that is compatible with S3
 * @param usePathStyleEndpoint whether the bucket is named in the path instead of the host
 * @param partSize the parts of a large S3 upload, of which one is held in memory; a file can have 10,000
 * @param copyPartSize the parts in which S3 copies a large file
 * @param host the SFTP or FTP server
 * @param port its port, if not the usual one
 * @param username the account on it
 * @param password the account's password
 * @param timeout how long an SFTP or FTP server may stay silent
 * @param privateKey the SSH key, or the path of its file
 * @param passphrase the passphrase of that key
 * @param useAgent whether to log in with the SSH agent at SSH_AUTH_SOCK
 * @param hostFingerprint the fingerprints of the SFTP server's keys
 * @param knownHosts the file of trusted servers, for a disk without fingerprints; by default ~/.ssh/known_hosts
 * @param maxTries how often to try to reach the SFTP server
 * @param passive whether FTP uses passive mode
 * @param ssl whether FTP uses TLS
 * @param sslBundle the SSL bundle that says which FTP servers to trust, if not the JVM's trust store
 * @param options settings for a driver of the application's own
 */
public record DiskSettings(
        @Nullable String driver,
        @Nullable String root,
        @Nullable String url,
        @Nullable Visibility visibility,
        @DefaultValue("false") boolean readOnly,
        @Name("throw") @DefaultValue("true") boolean throwing,
        @DefaultValue("false") boolean serve,
        @DefaultValue Permissions permissions,
        @Nullable String disk,
        @Nullable String prefix,
        @Nullable String key,
        @Nullable String secret,
        @Nullable String token,
        @Nullable String region,
        @Nullable String bucket,
        @Nullable URI endpoint,
        @DefaultValue("false") boolean usePathStyleEndpoint,
        @DefaultValue("8MB") DataSize partSize,
        @DefaultValue("1GB") DataSize copyPartSize,
        @Nullable String host,
        @Nullable Integer port,
        @Nullable String username,
        @Nullable String password,

        @DurationUnit(ChronoUnit.SECONDS) @DefaultValue("30s")
        Duration timeout,

        @Nullable String privateKey,
        @Nullable String passphrase,
        @DefaultValue("false") boolean useAgent,
        @DefaultValue List<String> hostFingerprint,
        @Nullable String knownHosts,
        @DefaultValue("4") int maxTries,
        @DefaultValue("true") boolean passive,
        @DefaultValue("false") boolean ssl,
        @Nullable String sslBundle,
        @DefaultValue Map<String, String> options) {

    /** Spring calls this. Later releases may add components. */
    @Internal
    public DiskSettings {}

    /** Leaves out the secrets. */
    @Override
    public String toString() {
        return "DiskSettings[driver=" + driver + ", root=" + root + "]";
    }

    /** The modes of files and of directories. */
    public record Permissions(
            @DefaultValue Modes file, @DefaultValue Modes dir) {

        /** Spring calls this. Later releases may add components. */
        @Internal
        public Permissions {}
    }

    /** Modes in octal, with a leading zero. */
    public record Modes(
            @Name("public") @Nullable String publicMode,
            @Name("private") @Nullable String privateMode) {

        /** Spring calls this. Later releases may add components. */
        @Internal
        public Modes {}
    }
}

package io.github.laravelspring.storage.adapter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.storage.DiskSettings;
import java.io.Closeable;
import java.io.IOException;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;
import javax.net.ssl.SSLContext;
import org.apache.commons.net.ftp.FTP;
import org.apache.commons.net.ftp.FTPClient;
import org.apache.commons.net.ftp.FTPReply;
import org.jspecify.annotations.Nullable;

/** Lends FTP connections, since each carries one transfer at a time, and keeps a few for the next call. */
final class FtpConnections implements Closeable {
    private static final int MAX_IDLE = 4;
    private static final int BUFFER_BYTES = 64 * 1024;

    private final DiskSettings settings;
    private final @Nullable SSLContext ssl;
    private final BlockingDeque<FTPClient> idle = new LinkedBlockingDeque<>(MAX_IDLE);
    private volatile String home = "";
    private volatile boolean closed;

    FtpConnections(DiskSettings settings, @Nullable SSLContext ssl) {
        this.settings = settings;
        this.ssl = ssl;
    }

    /** The directory that a login starts in; empty until there has been one. */
    String home() {
        return home;
    }

    /** A connection on which the action fails is in an unknown state, and is dropped. */
    <T> T with(Action<T> action) throws IOException {
        FTPClient ftp = borrow();
        try {
            T result = action.on(ftp);
            giveBack(ftp);
            return result;
        } catch (IOException | RuntimeException failure) {
            drop(ftp);
            throw failure;
        }
    }

    FTPClient borrow() throws IOException {
        for (FTPClient kept = idle.pollFirst(); kept != null; kept = idle.pollFirst()) {
            if (isAlive(kept)) {
                return kept;
            }
            drop(kept);
        }
        return connect();
    }

    void giveBack(FTPClient ftp) throws IOException {
        if (closed || !idle.offerFirst(ftp)) {
            drop(ftp);
        }
    }

    void drop(FTPClient ftp) throws IOException {
        ftp.disconnect();
    }

    @Override
    public void close() throws IOException {
        closed = true;
        for (FTPClient kept = idle.pollFirst(); kept != null; kept = idle.pollFirst()) {
            drop(kept);
        }
    }

    /** Throws the server's last reply, unless it did as it was asked. */
    static void check(boolean done, FTPClient ftp, String what) throws IOException {
        if (!done) {
            throw new IOException("the server refused " + what + ": "
                    + String.valueOf(ftp.getReplyString()).strip());
        }
    }

    private static boolean isAlive(FTPClient kept) {
        try {
            return kept.sendNoOp();
        } catch (IOException lost) {
            return false;
        }
    }

    private FTPClient connect() throws IOException {
        FTPClient ftp = ssl == null ? new FTPClient() : new ResumingFtpsClient(ssl, requireNonNull(settings.host()));
        int timeout = Math.toIntExact(settings.timeout().toMillis());
        ftp.setControlEncoding(UTF_8.name());
        ftp.setConnectTimeout(timeout);
        ftp.setDefaultTimeout(timeout);
        ftp.setDataTimeout(settings.timeout());
        ftp.setBufferSize(BUFFER_BYTES);
        ftp.setListHiddenFiles(true);
        try {
            ftp.connect(settings.host(), requireNonNullElse(settings.port(), FTP.DEFAULT_PORT));
            check(FTPReply.isPositiveCompletion(ftp.getReplyCode()), ftp, "the connection");
            ftp.setTcpNoDelay(true);
            prepare(ftp);
            return ftp;
        } catch (IOException | RuntimeException failure) {
            drop(ftp);
            throw failure;
        }
    }

    private void prepare(FTPClient ftp) throws IOException {
        check(ftp.login(settings.username(), requireNonNullElse(settings.password(), "")), ftp, "the login");
        if (ftp instanceof ResumingFtpsClient secure) {
            secure.protectTransfers();
        }
        ftp.sendCommand("OPTS", "UTF8 ON");
        check(ftp.setFileType(FTP.BINARY_FILE_TYPE), ftp, "binary mode");
        if (settings.passive()) {
            ftp.enterLocalPassiveMode();
        }
        home = requireNonNullElse(ftp.printWorkingDirectory(), "/");
    }

    interface Action<T> {
        T on(FTPClient ftp) throws IOException;
    }
}

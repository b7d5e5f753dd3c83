package io.github.laravelspring.storage.adapter;

import java.io.IOException;
import java.net.Socket;
import java.util.concurrent.atomic.AtomicInteger;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import org.apache.commons.net.DefaultSocketFactory;
import org.apache.commons.net.ftp.FTPSClient;
import org.jspecify.annotations.Nullable;

/**
 * FTP over TLS whose passive transfers resume the control connection's session, as many servers demand. The JDK finds a
 * session by host and port, so all sockets of one client report the same made-up port. It keeps to TLS 1.2, since a
 * session of TLS 1.3 can be resumed only once.
 */
final class ResumingFtpsClient extends FTPSClient {
    private static final String[] PROTOCOLS = {"TLSv1.2"};
    private static final int PORTS = 65_535;
    private static final AtomicInteger CLIENTS = new AtomicInteger();

    private final SSLContext ssl;
    private final String host;
    private final int sessionPort = 1 + Math.floorMod(CLIENTS.getAndIncrement(), PORTS);

    ResumingFtpsClient(SSLContext ssl, String host) {
        super(false, ssl);
        this.ssl = ssl;
        this.host = host;
        setEndpointCheckingEnabled(true);
        setEnabledProtocols(PROTOCOLS);
        setSocketFactory(new Sockets());
    }

    void protectTransfers() throws IOException {
        execPBSZ(0);
        execPROT("P");
        setSocketFactory(new Sockets());
    }

    @Override
    @SuppressWarnings("checkstyle:MethodName")
    protected @Nullable Socket _openDataConnection_(String command, @Nullable String argument) throws IOException {
        Socket socket = super._openDataConnection_(command, argument);
        return socket == null || socket instanceof SSLSocket ? socket : secured(socket);
    }

    private Socket secured(Socket plain) throws IOException {
        try {
            SSLSocket socket = (SSLSocket) ssl.getSocketFactory().createSocket(plain, host, sessionPort, true);
            SSLParameters parameters = socket.getSSLParameters();
            parameters.setProtocols(PROTOCOLS);
            parameters.setEndpointIdentificationAlgorithm("HTTPS");
            socket.setSSLParameters(parameters);
            socket.startHandshake();
            return socket;
        } catch (IOException failure) {
            plain.close();
            throw failure;
        }
    }

    private final class Sockets extends DefaultSocketFactory {
        @Override
        public Socket createSocket() {
            return new Socket() {
                @Override
                public int getPort() {
                    return sessionPort;
                }
            };
        }
    }
}

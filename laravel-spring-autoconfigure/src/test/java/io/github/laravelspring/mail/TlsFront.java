package io.github.laravelspring.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;

/** Puts TLS before a plain SMTP server: from the first byte, or after STARTTLS. It serves one client at a time. */
final class TlsFront implements AutoCloseable {

    private final ServerSocket listener = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
    private final SSLContext tls;
    private final boolean startTls;
    private final int serverPort;

    TlsFront(SSLContext tls, boolean startTls, int serverPort) throws IOException {
        this.tls = tls;
        this.startTls = startTls;
        this.serverPort = serverPort;
        inBackground(this::serve);
    }

    int port() {
        return listener.getLocalPort();
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }

    private void serve() {
        while (!listener.isClosed()) {
            try (Socket client = listener.accept();
                    Socket server = new Socket(InetAddress.getLoopbackAddress(), serverPort)) {
                if (startTls) {
                    offerStartTls(client, server);
                }
                SSLSocket secured = (SSLSocket) tls.getSocketFactory().createSocket(client, null, true);
                secured.startHandshake();
                inBackground(() -> copy(server, secured));
                copy(secured, server);
            } catch (IOException ended) {
                // The client refused the certificate, or the test is over.
            }
        }
    }

    private static void offerStartTls(Socket client, Socket server) throws IOException {
        OutputStream out = client.getOutputStream();
        out.write(readLine(server).getBytes(UTF_8));
        readLine(client);
        out.write("250-localhost\r\n250 STARTTLS\r\n".getBytes(UTF_8));
        if (!readLine(client).startsWith("STARTTLS")) {
            throw new IOException("The client went on in the clear.");
        }
        out.write("220 Go ahead\r\n".getBytes(UTF_8));
    }

    private static String readLine(Socket socket) throws IOException {
        StringBuilder line = new StringBuilder();
        InputStream in = socket.getInputStream();
        for (int next = in.read(); next >= 0 && next != '\n'; next = in.read()) {
            line.append((char) next);
        }
        return line + "\n";
    }

    private static void copy(Socket from, Socket to) {
        try {
            from.getInputStream().transferTo(to.getOutputStream());
        } catch (IOException ended) {
            // One side has hung up.
        }
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work);
        thread.setDaemon(true);
        thread.start();
    }
}

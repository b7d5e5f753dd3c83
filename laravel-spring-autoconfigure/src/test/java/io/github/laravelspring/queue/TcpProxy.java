package io.github.laravelspring.queue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Stands between a client and a server, and can cut or refuse their connections. */
final class TcpProxy implements AutoCloseable {

    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private volatile boolean refusing;

    TcpProxy(String host, int port) throws IOException {
        threads.submit(() -> {
            while (true) {
                connect(listener.accept(), host, port);
            }
        });
    }

    int port() {
        return listener.getLocalPort();
    }

    void refuse(boolean refuse) {
        refusing = refuse;
    }

    /** Spares the connections that clients open in answer. */
    void cut() throws IOException {
        for (Socket socket : Set.copyOf(sockets)) {
            sockets.remove(socket);
            socket.close();
        }
    }

    @Override
    public void close() throws IOException {
        listener.close();
        cut();
        threads.shutdownNow();
    }

    private void connect(Socket client, String host, int port) throws IOException {
        if (refusing) {
            client.close();
            return;
        }
        Socket server = new Socket(host, port);
        pipe(client, server);
        pipe(server, client);
    }

    private void pipe(Socket from, Socket to) throws IOException {
        from.setTcpNoDelay(true);
        sockets.add(from);
        threads.submit(() -> {
            try (from;
                    to) {
                return from.getInputStream().transferTo(to.getOutputStream());
            }
        });
    }
}

package io.github.laravelspring.benchmarks.broadcast;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.springframework.util.Assert;

/** Many subscribed sockets, read as cheaply as can be, so that the cores are left to the server. */
final class Audience implements AutoCloseable {

    private static final String SUBSCRIPTION = "{\"event\":\"pusher:subscribe\",\"data\":{\"channel\":\"prices\"}}";
    private static final int FINAL_TEXT_FRAME = 0x81;
    private static final int MASKED = 0x80;
    private static final long PATIENCE_MILLIS = 60_000;

    private final List<SocketChannel> sockets = new ArrayList<>();
    private final Selector selector = Selector.open();
    private final ByteBuffer buffer = ByteBuffer.allocateDirect(1 << 16);

    Audience(int port, String path, int size) throws IOException {
        for (int count = 0; count < size; count++) {
            SocketChannel socket = SocketChannel.open(new InetSocketAddress("127.0.0.1", port));
            sockets.add(socket);
            subscribe(socket, port, path);
            socket.configureBlocking(false).register(selector, SelectionKey.OP_READ);
        }
    }

    /** Reads the one frame that each socket has been sent, and checks that they are all the same. */
    String nextFrame() throws IOException {
        Set<String> frames = new HashSet<>();
        int heard = 0;
        while (heard < sockets.size()) {
            for (SelectionKey key : ready()) {
                ((SocketChannel) key.channel()).read(buffer.clear());
                frames.add(ISO_8859_1.decode(buffer.flip()).toString());
                heard++;
            }
        }
        Assert.state(frames.size() == 1, () -> "The sockets heard different things: " + frames);
        return frames.iterator().next();
    }

    /** Returns once every socket has had this many bytes. */
    void read(long bytesEach) throws IOException {
        long missing = bytesEach * sockets.size();
        while (missing > 0) {
            for (SelectionKey key : ready()) {
                int count = ((SocketChannel) key.channel()).read(buffer.clear());
                Assert.state(count >= 0, "The server dropped a socket.");
                missing -= count;
            }
        }
        Assert.state(missing == 0, "The server sent more than was broadcast.");
    }

    @Override
    public void close() throws IOException {
        for (SocketChannel socket : sockets) {
            socket.close();
        }
        selector.close();
    }

    private Set<SelectionKey> ready() throws IOException {
        selector.selectedKeys().clear();
        Assert.state(selector.select(PATIENCE_MILLIS) > 0, "The server has stopped sending.");
        return selector.selectedKeys();
    }

    private void subscribe(SocketChannel socket, int port, String path) throws IOException {
        socket.write(ISO_8859_1.encode("GET " + path + " HTTP/1.1\r\nHost: 127.0.0.1:" + port
                + "\r\nConnection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Version: 13"
                + "\r\nSec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\n\r\n"));
        readUntil(socket, "\r\n\r\n");
        buffer.clear().put((byte) FINAL_TEXT_FRAME).put((byte) (MASKED | SUBSCRIPTION.length()));
        socket.write(buffer.putInt(0).put(SUBSCRIPTION.getBytes(ISO_8859_1)).flip());
        readUntil(socket, "subscription_succeeded");
    }

    private void readUntil(SocketChannel socket, String mark) throws IOException {
        StringBuilder text = new StringBuilder();
        while (text.indexOf(mark) < 0) {
            Assert.state(socket.read(buffer.clear()) >= 0, () -> "The server hung up after: " + text);
            text.append(ISO_8859_1.decode(buffer.flip()));
        }
    }
}

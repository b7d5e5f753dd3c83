package io.github.laravelspring.foundation.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.SocketTimeoutException;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.net.UnixDomainSocketAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.apache.commons.logging.LogFactory;

/**
 * A connection for protocols of text lines and counted blocks, over TCP or a Unix socket. Every wait has a deadline, and
 * an interrupt does not cut an exchange in half. For one thread at a time.
 */
public final class LineSocket implements AutoCloseable {

    private static final int MAX_LINE = 4_096;
    private static final byte[] END = {'\r', '\n'};

    private final SocketChannel channel;
    private final Selector selector;
    private final Duration timeout;
    private final ByteBuffer received = ByteBuffer.allocate(16_384).limit(0);
    private long deadline;

    /** A host that starts with a slash is the path of a Unix socket. */
    LineSocket(String host, int port, Duration timeout) throws IOException {
        SocketAddress address = addressOf(host, port);
        this.timeout = timeout;
        this.deadline = System.nanoTime() + timeout.toNanos();
        this.selector = Selector.open();
        this.channel = address instanceof UnixDomainSocketAddress
                ? SocketChannel.open(StandardProtocolFamily.UNIX)
                : SocketChannel.open().setOption(StandardSocketOptions.TCP_NODELAY, true);
        try {
            channel.configureBlocking(false).register(selector, 0);
            for (boolean connected = channel.connect(address); !connected; connected = channel.finishConnect()) {
                await(SelectionKey.OP_CONNECT);
            }
        } catch (IOException | RuntimeException failure) {
            close();
            throw failure;
        }
    }

    /** Sends a line, and gives the first line of the answer. */
    public String ask(String line) throws IOException {
        return exchange(ByteBuffer.wrap((line + "\r\n").getBytes(US_ASCII)));
    }

    /** Sends a line and a block, and gives the first line of the answer. */
    public String ask(String line, byte[] block) throws IOException {
        byte[] head = line.getBytes(US_ASCII);
        return exchange(ByteBuffer.allocate(head.length + block.length + 2 * END.length)
                .put(head)
                .put(END)
                .put(block)
                .put(END)
                .flip());
    }

    public String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        for (byte next = filled().get(); next != '\n'; next = filled().get()) {
            if (line.append((char) next).length() > MAX_LINE) {
                throw new IOException("The server sent a line of more than " + MAX_LINE + " bytes.");
            }
        }
        return line.toString().stripTrailing();
    }

    /** Reads this many bytes as UTF-8, and the line end after them. */
    public String readBlock(int length) throws IOException {
        ByteArrayOutputStream block = new ByteArrayOutputStream(Math.min(length, received.capacity()));
        while (block.size() < length) {
            int count = Math.min(length - block.size(), filled().remaining());
            block.write(received.array(), received.position(), count);
            received.position(received.position() + count);
        }
        readLine();
        return block.toString(UTF_8);
    }

    /** Whether it is open at both ends, with nothing left over from an earlier answer. */
    public boolean isQuiet() {
        try {
            return !received.hasRemaining() && channel.read(ByteBuffer.allocate(1)) == 0;
        } catch (IOException broken) {
            return false;
        }
    }

    @Override
    public void close() {
        try (selector) {
            channel.close();
        } catch (IOException failure) {
            LogFactory.getLog(LineSocket.class).debug("Could not close a socket", failure);
        }
    }

    private static SocketAddress addressOf(String host, int port) throws UnknownHostException {
        return host.startsWith("/")
                ? UnixDomainSocketAddress.of(host)
                : new InetSocketAddress(InetAddress.getByName(host), port);
    }

    private String exchange(ByteBuffer request) throws IOException {
        deadline = System.nanoTime() + timeout.toNanos();
        while (request.hasRemaining()) {
            if (channel.write(request) == 0) {
                await(SelectionKey.OP_WRITE);
            }
        }
        return readLine();
    }

    private ByteBuffer filled() throws IOException {
        while (!received.hasRemaining()) {
            await(SelectionKey.OP_READ);
            int count = channel.read(received.clear());
            received.flip();
            if (count < 0) {
                throw new EOFException("The server closed the connection.");
            }
        }
        return received;
    }

    private void await(int operation) throws IOException {
        long left = deadline - System.nanoTime();
        if (left <= 0) {
            throw new SocketTimeoutException("No answer in " + timeout.toMillis() + " ms.");
        }
        boolean interrupted = Thread.interrupted();
        try {
            channel.keyFor(selector).interestOps(operation);
            selector.select(key -> {}, 1 + TimeUnit.NANOSECONDS.toMillis(left));
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}

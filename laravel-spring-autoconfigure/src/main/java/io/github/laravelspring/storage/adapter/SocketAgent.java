package io.github.laravelspring.storage.adapter;

import io.github.laravelspring.foundation.MisconfigurationException;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.util.List;
import org.apache.sshd.agent.SshAgent;
import org.apache.sshd.agent.SshAgentFactory;
import org.apache.sshd.agent.SshAgentServer;
import org.apache.sshd.agent.common.AbstractAgentProxy;
import org.apache.sshd.common.FactoryManager;
import org.apache.sshd.common.channel.ChannelFactory;
import org.apache.sshd.common.session.ConnectionService;
import org.apache.sshd.common.session.Session;
import org.apache.sshd.common.util.buffer.Buffer;
import org.apache.sshd.common.util.buffer.ByteArrayBuffer;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Asks an SSH agent through the JDK's Unix sockets, where MINA's own client needs a native library. */
final class SocketAgent extends AbstractAgentProxy {
    private static final int MAX_REPLY_BYTES = 256 * 1024;

    private final SocketChannel socket;

    private SocketAgent(SocketChannel socket) {
        super(null);
        this.socket = socket;
    }

    static SshAgentFactory factory(@Nullable String socketPath) {
        if (!StringUtils.hasText(socketPath)) {
            throw new MisconfigurationException(
                    "An SFTP disk has use-agent, but SSH_AUTH_SOCK is not set.",
                    "Start an SSH agent, or give the disk a private-key.");
        }
        return new Factory(UnixDomainSocketAddress.of(socketPath));
    }

    @Override
    public boolean isOpen() {
        return socket.isOpen();
    }

    @Override
    public void close() throws IOException {
        socket.close();
        super.close();
    }

    @Override
    protected synchronized Buffer request(Buffer message) throws IOException {
        Channels.newOutputStream(socket).write(message.getCompactData());
        DataInputStream replies = new DataInputStream(Channels.newInputStream(socket));
        int length = replies.readInt();
        if (length < 1 || length > MAX_REPLY_BYTES) {
            throw new IOException("what listens at SSH_AUTH_SOCK is no SSH agent");
        }
        return new ByteArrayBuffer(replies.readNBytes(length));
    }

    private record Factory(UnixDomainSocketAddress address) implements SshAgentFactory {
        @Override
        public SshAgent createClient(Session session, FactoryManager manager) throws IOException {
            return new SocketAgent(SocketChannel.open(address));
        }

        @Override
        public List<ChannelFactory> getChannelForwardingFactories(FactoryManager manager) {
            return List.of();
        }

        @Override
        public SshAgentServer createServer(ConnectionService service) throws IOException {
            throw new IOException("The agent is not forwarded.");
        }
    }
}

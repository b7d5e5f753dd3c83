package io.github.laravelspring.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.ftpserver.ConnectionConfigFactory;
import org.apache.ftpserver.DataConnectionConfigurationFactory;
import org.apache.ftpserver.FtpServer;
import org.apache.ftpserver.FtpServerFactory;
import org.apache.ftpserver.ftplet.FtpException;
import org.apache.ftpserver.listener.Listener;
import org.apache.ftpserver.listener.ListenerFactory;
import org.apache.ftpserver.ssl.SslConfigurationFactory;
import org.apache.ftpserver.usermanager.impl.BaseUser;
import org.apache.ftpserver.usermanager.impl.WritePermission;

/** Apache FtpServer on loopback. */
final class ApacheFtpServer implements DiskServer {
    private final Path home;
    private final Listener listener;
    private final FtpServer server;

    /** With a key store, whose password is "test-secret", it offers TLS. */
    ApacheFtpServer(Path folder, Path keyStore) throws IOException, FtpException {
        home = Files.createDirectories(folder.resolve("home"));
        listener = listener(keyStore);
        BaseUser user = new BaseUser();
        user.setName("ada");
        user.setPassword("test-secret");
        user.setHomeDirectory(home.toString());
        user.setAuthorities(List.of(new WritePermission()));
        ConnectionConfigFactory connections = new ConnectionConfigFactory();
        connections.setLoginFailureDelay(0);
        connections.setMaxLogins(100);
        FtpServerFactory factory = new FtpServerFactory();
        factory.setConnectionConfig(connections.createConnectionConfig());
        factory.addListener("default", listener);
        factory.getUserManager().save(user);
        server = factory.createServer();
        server.start();
    }

    void dropConnections() {
        listener.getActiveSessions().forEach(session -> session.closeNow().awaitUninterruptibly());
    }

    @Override
    public Map<String, Object> settings() {
        return Map.of(
                "driver",
                "ftp",
                "host",
                "127.0.0.1",
                "port",
                listener.getPort(),
                "username",
                "ada",
                "password",
                "test-secret",
                "root",
                "pub/site");
    }

    @Override
    public Path root() {
        return home.resolve("pub/site");
    }

    @Override
    public void close() {
        server.stop();
    }

    private static Listener listener(Path keyStore) {
        DataConnectionConfigurationFactory data = new DataConnectionConfigurationFactory();
        data.setPassiveAddress("127.0.0.1");
        ListenerFactory factory = new ListenerFactory();
        factory.setServerAddress("127.0.0.1");
        factory.setPort(0);
        factory.setDataConnectionConfiguration(data.createDataConnectionConfiguration());
        if (keyStore != null) {
            SslConfigurationFactory ssl = new SslConfigurationFactory();
            ssl.setKeystoreFile(keyStore.toFile());
            ssl.setKeystorePassword("test-secret");
            factory.setSslConfiguration(ssl.createSslConfiguration());
        }
        return factory.createListener();
    }
}

package io.github.laravelspring.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Stands in for a mail provider's API on loopback, and keeps the last request. */
final class MailApiServer implements AutoCloseable {

    private final HttpServer server;
    volatile int status = 200;
    volatile String reply;
    volatile Map<String, String> replyHeaders = Map.of();
    volatile String target;
    volatile Map<String, List<String>> headers;
    volatile byte[] body;

    MailApiServer(String reply) {
        this.reply = reply;
        try {
            server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        server.createContext("/", exchange -> {
            target = exchange.getRequestMethod() + " " + exchange.getRequestURI();
            headers = exchange.getRequestHeaders();
            body = exchange.getRequestBody().readAllBytes();
            replyHeaders.forEach(exchange.getResponseHeaders()::add);
            byte[] answer = this.reply.getBytes(UTF_8);
            exchange.sendResponseHeaders(status, answer.length);
            exchange.getResponseBody().write(answer);
            exchange.close();
        });
        server.start();
    }

    int port() {
        return server.getAddress().getPort();
    }

    /** An application whose default mailer has this transport, with these settings. */
    ApplicationContextRunner app(String transport, String... settings) {
        String mailer = "laravel.mail.mailers." + transport + ".";
        return MailApp.runner()
                .withPropertyValues("laravel.mail.default=" + transport, mailer + "endpoint=http://127.0.0.1:" + port())
                .withPropertyValues(
                        Stream.of(settings).map(setting -> mailer + setting).toArray(String[]::new));
    }

    String header(String name) {
        return headers.get(name).get(0);
    }

    JsonNode json() {
        return JsonMapper.shared().readTree(body);
    }

    @Override
    public void close() {
        server.stop(0);
    }
}

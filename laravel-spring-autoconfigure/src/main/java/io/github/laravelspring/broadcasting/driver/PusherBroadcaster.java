package io.github.laravelspring.broadcasting.driver;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.broadcasting.BroadcastConnectionSettings;
import io.github.laravelspring.broadcasting.BroadcastException;
import io.github.laravelspring.broadcasting.Broadcaster;
import io.github.laravelspring.broadcasting.ChannelGrant;
import io.github.laravelspring.broadcasting.OutgoingBroadcast;
import io.github.laravelspring.broadcasting.internal.PusherCredentials;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.Digests;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import org.springframework.util.function.SingletonSupplier;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * Posts to the HTTP API of Pusher Channels, or of a compatible server such as Reverb or Soketi. Its client is its own,
 * fixed to HTTP/1.1, so that a WebSocket server is never offered an upgrade to HTTP/2.
 */
public final class PusherBroadcaster implements Broadcaster {

    private static final int MAX_CHANNELS_A_REQUEST = 100;
    private static final int MAX_QUOTED_LENGTH = 200;
    private static final Pattern ABLY_KEY = Pattern.compile("(([\\w-]+)\\.[\\w-]+):(\\S+)");

    private final PusherCredentials credentials;
    private final URI events;
    private final Duration timeout;
    private final Clock clock;
    private final SingletonSupplier<HttpClient> client;

    /** Ably speaks this API too, with the parts of its one key as the credentials. */
    public static PusherBroadcaster forAbly(BroadcastConnectionSettings settings, Clock clock) {
        Matcher key = ABLY_KEY.matcher(requireNonNullElse(settings.key(), ""));
        if (!key.matches()) {
            throw new MisconfigurationException(
                    "A broadcast connection of the ably driver has no key of the form app.name:secret.",
                    "Set its key under laravel.broadcasting.connections to a whole Ably API key.");
        }
        String host = StringUtils.hasText(settings.host()) ? settings.host() : "rest-pusher.ably.io";
        return new PusherBroadcaster(
                new BroadcastConnectionSettings(
                        settings.driver(),
                        key.group(2),
                        key.group(1),
                        key.group(3),
                        settings.cluster(),
                        host,
                        settings.port(),
                        settings.scheme(),
                        settings.timeout(),
                        settings.connection(),
                        settings.prefix(),
                        settings.options()),
                clock);
    }

    public PusherBroadcaster(BroadcastConnectionSettings settings, Clock clock) {
        this.credentials =
                new PusherCredentials(required("key", settings.key()), required("secret", settings.secret()));
        this.events = eventsUrl(settings);
        this.timeout = settings.timeout();
        this.clock = clock;
        this.client = SingletonSupplier.of(() -> HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .connectTimeout(settings.timeout())
                .build());
    }

    @Override
    public void broadcast(OutgoingBroadcast message) {
        List<String> channels = message.channels();
        channels.forEach(PusherCredentials::requireChannelName);
        for (int start = 0; start < channels.size(); start += MAX_CHANNELS_A_REQUEST) {
            post(bodyOf(message, channels.subList(start, Math.min(channels.size(), start + MAX_CHANNELS_A_REQUEST))));
        }
    }

    @Override
    public String grant(ChannelGrant grant) {
        return credentials.answer(grant);
    }

    /** A page that is not connected yet sends "undefined" as its socket, for which Pusher would refuse the event. */
    private static String bodyOf(OutgoingBroadcast message, List<String> channels) {
        ObjectNode body = JsonMapper.shared().createObjectNode().put("name", message.event());
        channels.forEach(body.putArray("channels")::add);
        body.put("data", message.data());
        if (message.socket() != null && PusherCredentials.isSocketId(message.socket())) {
            body.put("socket_id", message.socket());
        }
        return body.toString();
    }

    private void post(String body) {
        String query = "auth_key=" + credentials.key() + "&auth_timestamp="
                + clock.instant().getEpochSecond() + "&auth_version=1.0&body_md5=" + Digests.hex("MD5", body);
        String signature = credentials.sign("POST\n" + events.getPath() + "\n" + query);
        URI url = URI.create(events + "?" + query + "&auth_signature=" + signature);
        HttpResponse<String> response = send(HttpRequest.newBuilder(url)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build());
        if (response.statusCode() / 100 != 2) {
            String reason = Str.squish(Str.limit(response.body(), MAX_QUOTED_LENGTH));
            throw new BroadcastException(
                    events.getHost() + " refused the broadcast with status " + response.statusCode() + ": " + reason,
                    null);
        }
    }

    /** The request's own timeout would end with the headers, and not cover a body that stalls. */
    private HttpResponse<String> send(HttpRequest request) {
        Future<HttpResponse<String>> answer = client.obtain().sendAsync(request, HttpResponse.BodyHandlers.ofString());
        try {
            return answer.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException failure) {
            throw new BroadcastException(
                    events.getAuthority() + " could not be reached: " + failure.getCause(), failure.getCause());
        } catch (TimeoutException late) {
            throw new BroadcastException(
                    events.getAuthority() + " did not answer in " + timeout.toMillis() + " ms.", late);
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            throw new BroadcastException("The broadcast was interrupted.", interruption);
        } finally {
            answer.cancel(true);
        }
    }

    private static URI eventsUrl(BroadcastConnectionSettings settings) {
        String host =
                StringUtils.hasText(settings.host()) ? settings.host() : "api-" + settings.cluster() + ".pusher.com";
        String path = "/apps/" + required("app-id", settings.appId()) + "/events";
        try {
            return new URI(settings.scheme(), null, host, requireNonNullElse(settings.port(), -1), path, null, null);
        } catch (URISyntaxException malformed) {
            throw new MisconfigurationException(
                    "\"" + host + "\" is not the host of a pusher connection.",
                    "Give the name alone; scheme and port are settings of their own.",
                    malformed);
        }
    }

    private static String required(String setting, @Nullable String value) {
        if (!StringUtils.hasText(value)) {
            throw new MisconfigurationException(
                    "A broadcast connection of the pusher driver has no " + setting + ".",
                    "Set its app-id, key and secret under laravel.broadcasting.connections.");
        }
        return value;
    }
}

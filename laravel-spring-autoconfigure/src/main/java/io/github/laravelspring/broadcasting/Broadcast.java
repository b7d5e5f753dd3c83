package io.github.laravelspring.broadcasting;

import io.github.laravelspring.broadcasting.internal.BroadcastListener;
import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.Facade;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.Response;
import io.github.laravelspring.http.internal.ServletBackedRequest;
import io.github.laravelspring.http.middleware.VerifyCsrfToken;
import io.github.laravelspring.routing.Route;
import io.github.laravelspring.routing.RouteDefinition;
import io.github.laravelspring.routing.RouteRegistrar;
import io.github.laravelspring.routing.Routes;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;

/**
 * The facade of broadcasting. Define channels in a {@link Routes} bean or a provider's {@code boot}. The assertions need
 * {@link #fake()} first.
 */
public final class Broadcast {

    private static final Pattern SOCKET_ID = Pattern.compile("[\\w.-]{1,100}");

    private Broadcast() {}

    /** Dispatches the event: its listeners hear it, and it is broadcast. */
    public static void event(ShouldBroadcast event) {
        BroadcastListener.dispatch(App.current(), event);
    }

    /** Leaves out the socket that the current request names in {@code X-Socket-ID}. */
    @CheckReturnValue
    public static PendingBroadcast toOthers() {
        return via().toOthers();
    }

    @CheckReturnValue
    public static PendingBroadcast via(String... connections) {
        return new PendingBroadcast(List.of(connections), null);
    }

    /** The current request's {@code X-Socket-ID}; null if there is none, or it cannot be a socket's id. */
    public static @Nullable String socket() {
        Request request = ServletBackedRequest.find();
        String socket = request == null ? "" : request.header("X-Socket-ID", "");
        return SOCKET_ID.matcher(socket).matches() ? socket : null;
    }

    /** Adds the route {@code /broadcasting/auth} in the {@code web} group. */
    public static RouteDefinition routes() {
        return routes(Route.middleware("web"));
    }

    /** Adds the route with other attributes. It changes nothing, and so asks for no CSRF token. */
    public static RouteDefinition routes(RouteRegistrar attributes) {
        return attributes
                .match(List.of("GET", "POST"), "broadcasting/auth", Broadcast::auth)
                .withoutMiddleware(VerifyCsrfToken.class);
    }

    /** Answers a request for authorization, for a route of your own. */
    public static Response auth(Request request) {
        return new ChannelAuthorization(App.current()).answer(request);
    }

    public static <U> ChannelDefinition channel(String pattern, ChannelCallback.ForUser<U> callback) {
        return channels().define(pattern, ChannelJoin.of(callback));
    }

    public static <U, A> ChannelDefinition channel(String pattern, ChannelCallback.WithOne<U, A> callback) {
        return channels().define(pattern, ChannelJoin.of(callback));
    }

    public static <U, A, B> ChannelDefinition channel(String pattern, ChannelCallback.WithTwo<U, A, B> callback) {
        return channels().define(pattern, ChannelJoin.of(callback));
    }

    /** Asks the method {@code join} of a class that the container makes, as it would a {@link ChannelCallback}. */
    public static ChannelDefinition channel(String pattern, Class<?> channelClass) {
        return channels().define(pattern, ChannelJoin.of(App.current(), channelClass));
    }

    /** The driver of a connection; for null, of the default one. */
    public static Broadcaster connection(@Nullable String name) {
        return manager().connection(name);
    }

    public static void extend(String driver, Function<BroadcastConnectionSettings, ? extends Broadcaster> factory) {
        manager().extend(driver, factory);
    }

    /** Records broadcasts in place of sending or queueing them, until the current test ends. */
    public static BroadcastFake fake() {
        BroadcastFake fake = new BroadcastFake(manager());
        App.swap(BroadcastManager.class, fake);
        return fake;
    }

    public static void assertBroadcast(Class<? extends ShouldBroadcast> type) {
        assertBroadcast(type, event -> true);
    }

    public static <E extends ShouldBroadcast> void assertBroadcast(Class<E> type, Predicate<? super E> condition) {
        faked().expect(true, type, condition, "a matching " + type.getSimpleName());
    }

    public static void assertBroadcastOn(Channel channel, Class<? extends ShouldBroadcast> type) {
        String expectation = type.getSimpleName() + " on " + channel;
        faked().expect(true, type, event -> event.broadcastOn().contains(channel), expectation);
    }

    public static void assertNotBroadcast(Class<? extends ShouldBroadcast> type) {
        faked().expect(false, type, event -> true, "no " + type.getSimpleName());
    }

    public static void assertNothingBroadcast() {
        faked().expect(false, ShouldBroadcast.class, event -> true, "no broadcast");
    }

    private static BroadcastManager manager() {
        return Facade.root(BroadcastManager.class);
    }

    private static BroadcastChannels channels() {
        return Facade.root(BroadcastChannels.class);
    }

    private static BroadcastFake faked() {
        if (manager() instanceof BroadcastFake fake) {
            return fake;
        }
        throw new IllegalStateException("Call Broadcast.fake() before the code whose broadcasts are checked.");
    }
}

package io.github.laravelspring.session;

import io.github.laravelspring.cache.CacheRepository;
import io.github.laravelspring.cache.Lock;
import io.github.laravelspring.http.ParameterizedMiddleware;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.Response;
import io.github.laravelspring.session.internal.SessionOpener;
import io.github.laravelspring.support.internal.Digests;
import java.time.Duration;
import java.util.List;
import org.springframework.util.Assert;

/** {@code block:10,10}: holds a lock on the session for at most the first number of seconds, waiting for the second. */
public final class BlockSession implements ParameterizedMiddleware {

    private static final String HELD_LOCK = BlockSession.class.getName();
    private static final int DEFAULT_SECONDS = 10;

    private final CacheRepository cache;
    private final SessionOpener sessions;

    BlockSession(CacheRepository cache, SessionOpener sessions) {
        this.cache = cache;
        this.sessions = sessions;
    }

    @Override
    public void verify(List<String> parameters) {
        Assert.isTrue(
                parameters.stream().allMatch(seconds -> seconds.matches("[1-9]\\d{0,5}")),
                "The parameters are numbers of seconds.");
    }

    @Override
    public Response handle(Request request, Next next, List<String> parameters) {
        String id = sessions.requestedId(request);
        if (id != null) {
            Lock lock = cache.lock("session:" + Digests.hex("SHA-256", id), seconds(parameters, 0));
            lock.block(seconds(parameters, 1));
            request.servletRequest().setAttribute(HELD_LOCK, lock);
            sessions.reload(request);
        }
        return next.handle(request);
    }

    /** Releases only now, because Spring Session saves while the response is sent. */
    @Override
    public void terminate(Request request, Response response) {
        if (request.servletRequest().getAttribute(HELD_LOCK) instanceof Lock lock) {
            lock.release();
        }
    }

    private static Duration seconds(List<String> parameters, int index) {
        return Duration.ofSeconds(
                index < parameters.size() ? Integer.parseInt(parameters.get(index)) : DEFAULT_SECONDS);
    }
}

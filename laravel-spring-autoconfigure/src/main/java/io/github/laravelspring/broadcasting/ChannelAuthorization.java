package io.github.laravelspring.broadcasting;

import static java.util.Objects.requireNonNull;

import io.github.laravelspring.auth.AuthManager;
import io.github.laravelspring.auth.AuthorizationException;
import io.github.laravelspring.auth.GateResponse;
import io.github.laravelspring.auth.Guard;
import io.github.laravelspring.broadcasting.internal.BroadcastJson;
import io.github.laravelspring.broadcasting.internal.ChannelNames;
import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.http.HttpException;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.Response;
import io.github.laravelspring.http.ResponseFactory;
import io.github.laravelspring.routing.internal.ParameterBinder;
import io.github.laravelspring.support.internal.PhpValues;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.util.RawValue;

/** Answers a browser that asks to listen on a private or presence channel. */
record ChannelAuthorization(Application application) {

    private static final int MAX_NAME_LENGTH = 250;

    /** A request in the background must not use up what was flashed for the next page. */
    Response answer(Request request) {
        if (request.hasSession()) {
            request.session().reflash();
        }
        String channel = request.string("channel_name").toString();
        if (channel.isEmpty() || channel.length() > MAX_NAME_LENGTH) {
            throw new HttpException(400, "channel_name is missing, or has over " + MAX_NAME_LENGTH + " characters.");
        }
        Broadcaster driver = application.make(BroadcastManager.class).connection(null);
        String member = admit(
                channel.startsWith(driver.prefix())
                        ? channel.substring(driver.prefix().length())
                        : channel);
        try {
            String answer =
                    driver.grant(new ChannelGrant(request.string("socket_id").toString(), channel, member));
            return application.make(ResponseFactory.class).json(new RawValue(answer));
        } catch (IllegalArgumentException malformed) {
            throw new HttpException(400, String.valueOf(malformed.getMessage()));
        }
    }

    /** Throws unless the user may listen. Gives the member's data for a presence channel, and else null. */
    private @Nullable String admit(String channel) {
        String name = ChannelNames.withoutKind(channel);
        ChannelDefinition definition = application.make(BroadcastChannels.class).matching(name);
        Guard guard = signedIn(definition == null ? List.of() : definition.guardNames());
        Object user = guard.authenticate(Object.class);
        Object info = unlessRefused(
                definition == null
                        ? isOwnChannel(user, channel)
                        : definition.ask(user, name, application.make(ParameterBinder.class)));
        if (!ChannelNames.isPresence(channel)) {
            return null;
        }
        Map<String, Object> member = new LinkedHashMap<>();
        member.put(
                "user_id", String.valueOf(requireNonNull(guard.id(), "A member of a presence channel needs an id.")));
        member.put("user_info", info);
        return BroadcastJson.write(application, member);
    }

    private Guard signedIn(List<String> guardNames) {
        AuthManager guards = application.make(AuthManager.class);
        Stream<Guard> candidates = guardNames.isEmpty()
                ? Stream.of(guards.guard())
                : guardNames.stream().map(guards::guard);
        return candidates.filter(Guard::check).findFirst().orElseThrow(AuthorizationException::new);
    }

    private static boolean isOwnChannel(Object user, String channel) {
        return (user instanceof HasBroadcastChannel || user instanceof Model<?>)
                && channel.equals(ChannelNames.PRIVATE + ChannelNames.of(user));
    }

    /** An empty Optional and a gate's denial are objects, which must not pass for a member's data. */
    private static Object unlessRefused(@Nullable Object answer) {
        if (answer instanceof Optional<?> optional) {
            return unlessRefused(optional.orElse(null));
        }
        if (answer instanceof GateResponse verdict) {
            return unlessRefused(verdict.allowed());
        }
        if (answer == null || !PhpValues.isTruthy(answer)) {
            throw new AuthorizationException();
        }
        return answer;
    }
}

package io.github.laravelspring.broadcasting;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Decides who may listen on a channel. Write the parameters' types out: the first is the user, and the others are the
 * pattern's wildcards in order, bound as a route's are. False or null refuses. For a presence channel, return what the
 * other members may know of the user.
 */
public interface ChannelCallback extends Serializable {

    @FunctionalInterface
    interface ForUser<U> extends ChannelCallback {
        @Nullable
        Object join(U user);
    }

    @FunctionalInterface
    interface WithOne<U, A> extends ChannelCallback {
        @Nullable
        Object join(U user, A first);
    }

    @FunctionalInterface
    interface WithTwo<U, A, B> extends ChannelCallback {
        @Nullable
        Object join(U user, A first, B second);
    }
}

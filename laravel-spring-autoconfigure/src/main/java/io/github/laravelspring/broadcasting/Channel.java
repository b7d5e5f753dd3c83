package io.github.laravelspring.broadcasting;

import io.github.laravelspring.broadcasting.internal.ChannelNames;
import io.github.laravelspring.eloquent.Model;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/** A channel on which anyone may listen. Its subclasses need authorization. Immutable. */
public sealed class Channel permits PrivateChannel, PresenceChannel {

    private final String name;

    public Channel(String name) {
        Assert.hasText(name, "A channel needs a name.");
        this.name = name;
    }

    /** The model's own channel, as {@link HasBroadcastChannel} names it. */
    public Channel(Model<?> model) {
        this(ChannelNames.of(model));
    }

    /** The name that clients subscribe to, with its {@code private-} or {@code presence-}. */
    public final String name() {
        return name;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Channel channel && name.equals(channel.name);
    }

    @Override
    public final int hashCode() {
        return name.hashCode();
    }

    @Override
    public final String toString() {
        return name;
    }
}

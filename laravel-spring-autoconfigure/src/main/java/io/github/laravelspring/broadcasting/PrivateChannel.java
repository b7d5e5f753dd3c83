package io.github.laravelspring.broadcasting;

import io.github.laravelspring.broadcasting.internal.ChannelNames;
import io.github.laravelspring.eloquent.Model;

/** A channel for the users whom {@link Broadcast#channel} admits. */
public final class PrivateChannel extends Channel {

    public PrivateChannel(String name) {
        super(ChannelNames.PRIVATE + name);
    }

    public PrivateChannel(Model<?> model) {
        this(ChannelNames.of(model));
    }
}

package io.github.laravelspring.broadcasting;

import io.github.laravelspring.broadcasting.internal.ChannelNames;
import io.github.laravelspring.eloquent.Model;

/** A private channel whose listeners learn who else is listening. */
public final class PresenceChannel extends Channel {

    public PresenceChannel(String name) {
        super(ChannelNames.PRESENCE + name);
    }

    public PresenceChannel(Model<?> model) {
        this(ChannelNames.of(model));
    }
}

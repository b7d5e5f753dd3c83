package io.github.laravelspring.broadcasting;

import io.github.laravelspring.broadcasting.internal.ChannelNames;

/** Something with a channel of its own. A user needs no callback to listen on the private channel of that name. */
public interface HasBroadcastChannel {

    /**
     * By default the class and the key, with {@code App} for the application's package: {@code App.Models.User.7} for
     * a {@code com.example.shop.models.User}.
     */
    default String broadcastChannel() {
        return ChannelNames.conventional(this);
    }
}

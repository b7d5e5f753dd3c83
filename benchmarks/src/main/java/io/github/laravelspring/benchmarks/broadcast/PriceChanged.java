package io.github.laravelspring.benchmarks.broadcast;

import io.github.laravelspring.broadcasting.Channel;
import io.github.laravelspring.broadcasting.ShouldBroadcast;
import java.util.List;

/** A small event on a public channel. */
public record PriceChanged(String symbol, int cents) implements ShouldBroadcast {

    @Override
    public List<Channel> broadcastOn() {
        return List.of(new Channel("prices"));
    }
}

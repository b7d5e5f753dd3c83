package io.github.laravelspring.cache.store;

import static java.util.Objects.requireNonNull;

import io.github.laravelspring.cache.CacheStoreSettings;
import io.github.laravelspring.foundation.internal.LineServer;
import io.github.laravelspring.support.internal.Digests;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Spreads keys over weighted servers by rendezvous hashing, so that a change of the list moves as few keys as it can. */
public final class MemcachedServers implements AutoCloseable {

    private final Map<LineServer, Integer> weights = new LinkedHashMap<>();

    public MemcachedServers(List<CacheStoreSettings.Server> servers, Duration timeout) {
        servers.forEach(server ->
                weights.put(new LineServer("Memcached", server.host(), server.port(), timeout), server.weight()));
    }

    Set<LineServer> all() {
        return weights.keySet();
    }

    LineServer of(String key) {
        return Collections.max(all(), Comparator.comparingDouble(server -> score(server, key)));
    }

    @Override
    public void close() {
        all().forEach(LineServer::close);
    }

    private double score(LineServer server, String key) {
        long hash = Long.parseLong(Digests.hex("MD5", server + " " + key), 0, 12, 16);
        double uniform = (hash + 0.5) / (1L << 48);
        return requireNonNull(weights.get(server)) / -Math.log(uniform);
    }
}

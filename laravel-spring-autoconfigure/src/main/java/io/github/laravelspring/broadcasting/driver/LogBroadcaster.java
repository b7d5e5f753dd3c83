package io.github.laravelspring.broadcasting.driver;

import io.github.laravelspring.broadcasting.Broadcaster;
import io.github.laravelspring.broadcasting.OutgoingBroadcast;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/** Writes broadcasts to the logger {@code laravel.broadcasting}, at INFO. */
public final class LogBroadcaster implements Broadcaster {

    private static final Log LOG = LogFactory.getLog("laravel.broadcasting");

    @Override
    public void broadcast(OutgoingBroadcast message) {
        String line = "Broadcast " + message.event() + " on " + message.channels() + ": " + message.data();
        LOG.info(line.replaceAll("\\p{Cc}", " "));
    }
}

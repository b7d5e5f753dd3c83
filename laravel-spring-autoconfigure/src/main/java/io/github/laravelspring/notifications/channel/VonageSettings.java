package io.github.laravelspring.notifications.channel;

import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * A Vonage account.
 *
 * @param key the API key
 * @param secret the API secret
 * @param smsFrom the sender of messages that name none
 * @param url the address of the SMS API
 */
public record VonageSettings(
        @Nullable String key,
        @Nullable String secret,
        @Nullable String smsFrom,
        @DefaultValue("https://rest.nexmo.com/sms/json") URI url) {

    /** Leaves the secret out. */
    @Override
    public String toString() {
        return "VonageSettings[smsFrom=" + smsFrom + ", url=" + url + "]";
    }
}

package io.github.laravelspring.validation;

import io.github.laravelspring.foundation.Swappable;

/** Answers {@code active_url} and {@code email:dns}. Declare a bean of this type, or swap one in, to replace DNS. */
@Swappable
public interface DnsLookup {

    /** Whether the host has an A or AAAA record. */
    boolean hasAddress(String host);

    /** Whether the domain names a mail server or, naming none, has an address. */
    default boolean acceptsMail(String domain) {
        return hasAddress(domain);
    }
}

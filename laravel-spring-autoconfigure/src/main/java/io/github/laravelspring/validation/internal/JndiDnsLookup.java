package io.github.laravelspring.validation.internal;

import io.github.laravelspring.validation.DnsLookup;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import javax.naming.Context;
import javax.naming.NameNotFoundException;
import javax.naming.NamingException;
import javax.naming.directory.Attribute;
import javax.naming.directory.DirContext;
import javax.naming.directory.InitialDirContext;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/** Asks DNS through the JDK's own client. A name counts as unknown when no server answers. */
public final class JndiDnsLookup implements DnsLookup {

    private static final Log LOG = LogFactory.getLog(JndiDnsLookup.class);

    private final Properties settings = new Properties();

    /** Takes servers as {@code host} or {@code host:port}; with none, the system's are asked. */
    public JndiDnsLookup(List<String> servers, Duration timeout) {
        settings.setProperty(Context.INITIAL_CONTEXT_FACTORY, "com.sun.jndi.dns.DnsContextFactory");
        settings.setProperty("com.sun.jndi.dns.timeout.initial", Long.toString(timeout.toMillis()));
        settings.setProperty("com.sun.jndi.dns.timeout.retries", "1");
        if (!servers.isEmpty()) {
            settings.setProperty(
                    Context.PROVIDER_URL,
                    servers.stream().map(server -> "dns://" + server).collect(Collectors.joining(" ")));
        }
    }

    @Override
    public boolean hasAddress(String host) {
        return !records(host, "A").isEmpty() || !records(host, "AAAA").isEmpty();
    }

    /** A mail server named {@code .} declares that the domain takes no mail (RFC 7505). */
    @Override
    public boolean acceptsMail(String domain) {
        List<String> servers = records(domain, "MX");
        return servers.isEmpty() ? hasAddress(domain) : servers.stream().anyMatch(server -> !server.endsWith(" ."));
    }

    private List<String> records(String host, String type) {
        // JNDI would take a name with a scheme for the address of another directory.
        String name = EmailAddress.toAsciiDomain(host);
        try {
            return name == null ? List.of() : query(name, type);
        } catch (NameNotFoundException unknown) {
            return List.of();
        } catch (NamingException failure) {
            LOG.warn(
                    "DNS gave no answer about " + name + ", which therefore fails validation: " + failure.getMessage());
            return List.of();
        }
    }

    @SuppressWarnings("BanJNDI") // Only DNS records are read, for a checked host name; no object is looked up.
    private List<String> query(String name, String type) throws NamingException {
        DirContext context = new InitialDirContext(settings);
        try {
            Attribute records =
                    context.getAttributes(name + ".", new String[] {type}).get(type);
            return records == null
                    ? List.of()
                    : Collections.list(records.getAll()).stream()
                            .map(String::valueOf)
                            .toList();
        } finally {
            context.close();
        }
    }
}

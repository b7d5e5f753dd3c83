package io.github.laravelspring.log;

import io.github.laravelspring.support.Internal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The settings of one channel.
 *
 * @param driver app, single, daily, errorlog, syslog, papertrail, slack, logback, stack, custom, null, or one of your own; by default the channel's name
 * @param name what entries call the channel; by default the application's environment
 * @param level the lowest level that is written
 * @param bubble whether an entry that this channel takes goes on to a stack's later members
 * @param channels the members of a stack
 * @param path the file, relative to the application's base path
 * @param days how many daily files are kept; 0 keeps all
 * @param permission the octal mode of a new file
 * @param locking whether the file is locked for each write
 * @param url the Slack webhook
 * @param username the sender that Slack shows
 * @param emoji the icon that Slack shows
 * @param host the syslog server
 * @param port the syslog server's UDP port
 * @param facility the number of the syslog facility
 * @param logger the SLF4J logger of the app driver; by default the class that logs
 * @param appender the class of a Logback appender
 * @param with the properties of that appender, or the options of your own driver
 * @param formatter line, json, or a LogFormatter class
 * @param processors LogProcessor classes
 * @param tap LogTap classes
 * @param via the LogDriver class of a custom channel
 */
public record LogChannelSettings(
        @Nullable String driver,
        @Nullable String name,
        @Nullable Severity level,
        @DefaultValue("true") boolean bubble,
        @DefaultValue("single") List<String> channels,
        @Nullable String path,
        @DefaultValue("7") int days,
        @DefaultValue("0644") String permission,
        @DefaultValue("false") boolean locking,
        @Nullable String url,
        @Nullable String username,
        @Nullable String emoji,
        @Nullable String host,
        @DefaultValue("514") int port,
        @DefaultValue("1") int facility,
        @Nullable String logger,
        @Nullable Class<?> appender,
        @DefaultValue Map<String, String> with,
        @Nullable String formatter,
        @DefaultValue List<Class<?>> processors,
        @DefaultValue List<Class<?>> tap,
        @Nullable Class<?> via) {

    /** Spring calls this. Later releases may add components. */
    @Internal
    public LogChannelSettings {}

    /** Leaves out the webhook and the options, which may be secrets. */
    @Override
    public String toString() {
        return "LogChannelSettings[driver=" + driver + "]";
    }
}

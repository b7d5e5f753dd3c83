package io.github.laravelspring.broadcasting;

import io.github.laravelspring.broadcasting.internal.ChannelNames;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.routing.internal.ParameterBinder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A pattern of channel names, with the callback that admits users to them. */
public final class ChannelDefinition {

    private static final Pattern WILDCARD = Pattern.compile("\\{(\\w+)}");

    private final String pattern;
    private final Pattern regex;
    private final List<String> wildcards;
    private final ChannelJoin join;
    private volatile List<String> guards = List.of();

    ChannelDefinition(String pattern, ChannelJoin join) {
        this.pattern = pattern;
        this.join = join;
        this.wildcards =
                WILDCARD.matcher(pattern).results().map(match -> match.group(1)).toList();
        this.regex = Pattern.compile(
                Arrays.stream(WILDCARD.split(pattern, -1)).map(Pattern::quote).collect(Collectors.joining("([^.]+)")));
        if (ChannelNames.isGuarded(pattern)) {
            throw new MisconfigurationException(
                    "The channel \"" + pattern + "\" is defined with its kind.",
                    "Write \"" + ChannelNames.withoutKind(pattern) + "\", which covers private and presence channels.");
        }
        if (join.parameters().size() > wildcards.size() + 1) {
            throw new MisconfigurationException(
                    "The callback of the channel \"" + pattern + "\" has too many parameters.",
                    "It may take the user, and then the wildcards " + wildcards + ".");
        }
    }

    /** Takes the user from the first of these guards that has one, in place of the default guard. */
    public ChannelDefinition guards(String... names) {
        guards = List.of(names);
        return this;
    }

    public List<String> guardNames() {
        return guards;
    }

    public String pattern() {
        return pattern;
    }

    /** The channel class, or where the lambda was written. */
    public String handlerName() {
        return join.name();
    }

    boolean matches(String name) {
        return regex.matcher(name).matches();
    }

    /** The callback's answer. Null, without asking it, for another type of user or a wildcard that names nothing. */
    @Nullable
    Object ask(Object user, String name, ParameterBinder binder) {
        Matcher match = regex.matcher(name);
        List<Class<?>> types = join.parameters();
        if (!match.matches() || !types.get(0).isInstance(user)) {
            return null;
        }
        List<Object> arguments = new ArrayList<>(List.of(user));
        for (int position = 1; position < types.size(); position++) {
            Object value = binder.bindAlone(wildcards.get(position - 1), match.group(position), types.get(position));
            if (value == null) {
                return null;
            }
            arguments.add(value);
        }
        return join.call().apply(arguments.toArray());
    }
}

package io.github.laravelspring.broadcasting.internal;

import io.github.laravelspring.broadcasting.HasBroadcastChannel;
import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.foundation.App;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.Members;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.springframework.util.Assert;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/** What the name of a channel says, and the names of objects' own channels. */
public final class ChannelNames {

    public static final String PRIVATE = "private-";
    public static final String PRESENCE = "presence-";

    private ChannelNames() {}

    public static boolean isPresence(String channel) {
        return channel.startsWith(PRESENCE);
    }

    public static boolean isGuarded(String channel) {
        return channel.startsWith(PRIVATE) || isPresence(channel);
    }

    /** The name as authorization callbacks know it. */
    public static String withoutKind(String channel) {
        return isGuarded(channel) ? Str.after(channel, "-") : channel;
    }

    public static String of(Object owner) {
        return owner instanceof HasBroadcastChannel named ? named.broadcastChannel() : conventional(owner);
    }

    /** The packages stay in the name, so that two classes named User never share their channels. */
    public static String conventional(Object owner) {
        Object key = owner instanceof Model<?> model ? model.getKey() : Members.read(owner, "id");
        String type = Str.before(ClassUtils.getUserClass(owner).getName(), "$HibernateProxy");
        Assert.isTrue(key != null, () -> "A " + type + " has no channel without an id. Save it first.");
        String path = Arrays.stream(withinApplication(type).split("[.$]"))
                .map(StringUtils::capitalize)
                .collect(Collectors.joining("."));
        return path + "." + key;
    }

    private static String withinApplication(String type) {
        return App.find().stream()
                .flatMap(application -> application.packages().stream().limit(1))
                .filter(base -> type.startsWith(base + "."))
                .map(base -> "App" + type.substring(base.length()))
                .findFirst()
                .orElse(type);
    }
}

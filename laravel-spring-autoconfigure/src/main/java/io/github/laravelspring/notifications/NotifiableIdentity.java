package io.github.laravelspring.notifications;

import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.notifications.internal.EntityProxies;
import io.github.laravelspring.support.internal.Members;
import java.util.Optional;
import org.springframework.util.ClassUtils;

/** What tells one stored recipient from another: a model's morph name and key, or any other object's class and id. */
record NotifiableIdentity(String type, Object key) {

    static NotifiableIdentity of(Notifiable notifiable) {
        return find(notifiable)
                .orElseThrow(() -> new IllegalArgumentException(
                        "A " + notifiable.getClass().getName()
                                + " cannot have notifications in the database without an id. Save it first."));
    }

    static boolean same(Notifiable one, Notifiable other) {
        return one.equals(other) || (find(one).isPresent() && find(one).equals(find(other)));
    }

    private static Optional<NotifiableIdentity> find(Notifiable notifiable) {
        if (notifiable instanceof Model<?> model) {
            return Optional.ofNullable(model.getKey()).map(key -> new NotifiableIdentity(model.getMorphClass(), key));
        }
        return Optional.ofNullable(Members.read(notifiable, "id"))
                .map(key -> new NotifiableIdentity(
                        ClassUtils.getUserClass(EntityProxies.unwrap(notifiable))
                                .getName(),
                        key));
    }
}

package io.github.laravelspring.auth;

import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.support.internal.Members;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A user who can log in. The defaults read the members {@code id}, {@code password} and {@code rememberToken}. */
public interface Authenticatable {

    default Object getAuthIdentifier() {
        Object id = this instanceof Model<?> model ? model.getKey() : Members.read(this, "id");
        return Objects.requireNonNull(id, "A user who logs in needs an id.");
    }

    /** The password's hash; null for a user who has none, and so cannot log in with one. */
    default @Nullable String getAuthPassword() {
        return Members.lookup(this, "password") instanceof String hash ? hash : null;
    }

    default @Nullable String getAuthRememberToken() {
        return Members.lookup(this, "remember_token") instanceof String token ? token : null;
    }

    /** What Spring Security's {@code hasRole} and {@code hasAuthority} see, such as {@code "ROLE_ADMIN"}. */
    default List<String> grantedAuthorities() {
        return List.of();
    }

    default boolean can(String ability, @Nullable Object... arguments) {
        return Gate.forUser(this).allows(ability, arguments);
    }

    default boolean cannot(String ability, @Nullable Object... arguments) {
        return !can(ability, arguments);
    }
}

package io.github.laravelspring.auth;

import io.github.laravelspring.support.internal.Members;

/** A user whom the {@code verified} middleware lets through only with a confirmed address. */
public interface MustVerifyEmail {

    /** By default, whether the member {@code emailVerifiedAt} is set. */
    default boolean hasVerifiedEmail() {
        return Members.read(this, "email_verified_at") != null;
    }
}

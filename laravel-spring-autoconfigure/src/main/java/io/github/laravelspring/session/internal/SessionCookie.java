package io.github.laravelspring.session.internal;

import io.github.laravelspring.http.Cookie;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.internal.CookieCipher;
import io.github.laravelspring.http.internal.CookieWriter;
import jakarta.servlet.http.HttpSession;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The encrypted cookie of the drivers that keep no {@link HttpSession}. */
record SessionCookie(String name, @Nullable Duration lifetime, CookieCipher cipher) {

    @Nullable
    String read(Request request) {
        return cipher.decrypt(name, CookieWriter.read(request.servletRequest(), name));
    }

    Cookie holding(String value) {
        String encrypted = cipher.encrypt(name, value);
        return lifetime == null ? Cookie.make(name, encrypted) : Cookie.make(name, encrypted, lifetime);
    }
}

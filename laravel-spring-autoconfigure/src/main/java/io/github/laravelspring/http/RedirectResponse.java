package io.github.laravelspring.http;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.http.internal.UrlCoding;
import io.github.laravelspring.routing.Redirect;
import io.github.laravelspring.session.SessionStore;
import io.github.laravelspring.support.MessageBag;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.validation.Validator;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** A redirect, which can carry flash data to the next page. {@link Redirect} makes them. */
public final class RedirectResponse extends AbstractResponse<RedirectResponse> {

    public RedirectResponse(String url, int status) {
        super(status, Payload.of(""), null);
        headers().set(HttpHeaders.LOCATION, UrlCoding.escapeUnsafe(url));
    }

    public String getTargetUrl() {
        return requireNonNullElse(headers().getFirst(HttpHeaders.LOCATION), "");
    }

    public RedirectResponse with(String key, @Nullable Object value) {
        session().flash(key, value);
        return this;
    }

    /** Flashes the request's input, apart from passwords and files. */
    public RedirectResponse withInput() {
        return withInput(Request.current().input());
    }

    public RedirectResponse withInput(Map<String, ?> input) {
        session().flashInput(input);
        return this;
    }

    public RedirectResponse onlyInput(String... keys) {
        return withInput(Request.current().only(keys));
    }

    public RedirectResponse exceptInput(String... keys) {
        return withInput(Request.current().except(keys));
    }

    /** Each value is a message or a list of messages. */
    public RedirectResponse withErrors(Map<String, ?> errors) {
        return withErrors(MessageBag.of(errors));
    }

    public RedirectResponse withErrors(Map<String, ?> errors, String bag) {
        return withErrors(MessageBag.of(errors), bag);
    }

    public RedirectResponse withErrors(Validator validator) {
        return withErrors(validator.errors());
    }

    public RedirectResponse withErrors(Validator validator, String bag) {
        return withErrors(validator.errors(), bag);
    }

    public RedirectResponse withErrors(MessageBag errors) {
        return withErrors(errors, "default");
    }

    public RedirectResponse withErrors(MessageBag errors, String bag) {
        session().flashErrors(bag, errors);
        return this;
    }

    public RedirectResponse withFragment(String fragment) {
        return header(
                HttpHeaders.LOCATION,
                Str.before(getTargetUrl(), "#") + "#" + UrlCoding.escapeUnsafe(Str.ltrim(fragment, "#")));
    }

    @Override
    RedirectResponse self() {
        return this;
    }

    private static SessionStore session() {
        return Request.current().session();
    }
}

package io.github.laravelspring.http;

import io.github.laravelspring.auth.AuthorizationException;
import io.github.laravelspring.foundation.App;
import io.github.laravelspring.routing.URL;
import io.github.laravelspring.support.Arr;
import io.github.laravelspring.validation.ValidatedInput;
import io.github.laravelspring.validation.ValidationException;
import io.github.laravelspring.validation.Validator;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/**
 * A controller parameter that authorizes and validates the request before the method runs. A subclass declares
 * {@link #rules}; its constructor may take beans, and a new one is made for each request.
 */
public abstract class FormRequest implements RequestInput {

    private @Nullable Validator validator;

    protected abstract Map<String, ?> rules();

    /** False is answered with 403. */
    protected boolean authorize() {
        return true;
    }

    protected Map<String, ?> messages() {
        return Map.of();
    }

    /** The names that messages call fields by. */
    protected Map<String, String> attributes() {
        return Map.of();
    }

    protected boolean stopOnFirstFailure() {
        return false;
    }

    protected String errorBag() {
        return "default";
    }

    /** The path or URL that a failure leads to, in place of the previous page. */
    protected @Nullable String redirectPath() {
        return null;
    }

    /** The name of the route that a failure leads to, in place of the previous page. */
    protected @Nullable String redirectRoute() {
        return null;
    }

    /** Runs first, and may {@link #merge} or {@link #replace} input. */
    protected void prepareForValidation() {}

    /** May add hooks and conditional rules before the validator runs. */
    protected void withValidator(Validator pending) {}

    protected void passedValidation() {}

    /** The input that the rules cover. */
    public Map<String, @Nullable Object> validated() {
        return requireValidator().validated();
    }

    public @Nullable Object validated(String key) {
        return Arr.dataGet(validated(), key);
    }

    public ValidatedInput safe() {
        return requireValidator().safe();
    }

    public Request httpRequest() {
        return Request.current();
    }

    public <T> @Nullable T user(Class<T> type) {
        return httpRequest().user(type);
    }

    public <T> T routeParameter(String name, Class<T> type) {
        return httpRequest().routeParameter(name, type);
    }

    @Override
    public Map<String, @Nullable Object> input() {
        return httpRequest().input();
    }

    @Override
    public Map<String, @Nullable Object> all() {
        return httpRequest().all();
    }

    @Override
    public void merge(Map<String, ?> values) {
        httpRequest().merge(values);
    }

    @Override
    public void replace(Map<String, ?> values) {
        httpRequest().replace(values);
    }

    /** Makes a form request and runs it on the current request, as a route lambda must do for itself. */
    public static <T extends FormRequest> T resolve(Class<T> type) {
        T form = App.makeWith(type, Map.of());
        ((FormRequest) form).run();
        return form;
    }

    private void run() {
        prepareForValidation();
        if (!authorize()) {
            throw new AuthorizationException();
        }
        Validator pending = Validator.make(all(), rules(), messages(), attributes());
        if (stopOnFirstFailure()) {
            pending.stopOnFirstFailure();
        }
        withValidator(pending);
        validator = pending;
        if (pending.fails()) {
            throw failure(pending);
        }
        passedValidation();
    }

    private ValidationException failure(Validator failed) {
        ValidationException exception = new ValidationException(failed.errors()).errorBag(errorBag());
        String route = redirectRoute();
        String target = route == null ? redirectPath() : URL.route(route);
        return target == null ? exception : exception.redirectTo(target);
    }

    private Validator requireValidator() {
        Assert.state(validator != null, "The form request has not been validated yet.");
        return validator;
    }
}

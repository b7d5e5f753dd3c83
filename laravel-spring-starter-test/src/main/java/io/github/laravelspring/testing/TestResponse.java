package io.github.laravelspring.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.Response;
import io.github.laravelspring.http.internal.ServletBackedRequest;
import io.github.laravelspring.routing.dispatch.Responder;
import io.github.laravelspring.session.SessionStore;
import io.github.laravelspring.support.Arr;
import io.github.laravelspring.support.MessageBag;
import io.github.laravelspring.support.internal.PhpArrays;
import io.github.laravelspring.view.View;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.web.servlet.ModelAndView;

/** A response, with assertions that chain. */
public final class TestResponse extends JsonAssertions {

    private static final int MAX_REDIRECTS = 20;

    private final TestClient client;

    TestResponse(MvcResult result, TestClient client) {
        super(result);
        this.client = client;
    }

    /** The first response from here on that is no redirect. */
    public TestResponse followRedirects() {
        TestResponse response = this;
        for (int count = 0; response.isRedirect(); count++) {
            assertThat(count).as("the number of redirects").isLessThan(MAX_REDIRECTS);
            response = client.get(String.valueOf(response.header(HttpHeaders.LOCATION)));
        }
        return response;
    }

    public TestResponse assertViewIs(String name) {
        ModelAndView spring = mvcResult().getModelAndView();
        assertThat(view().map(View::name).orElse(spring == null ? null : spring.getViewName()))
                .as("the view's name")
                .isEqualTo(name);
        return this;
    }

    public TestResponse assertViewHas(String key) {
        assertThat(viewData()).as("the view's data").containsKey(key);
        return this;
    }

    public TestResponse assertViewHas(String key, @Nullable Object value) {
        assertThat(Arr.dataGet(viewData(), key)).as("the view's %s", key).isEqualTo(value);
        return this;
    }

    public Map<String, @Nullable Object> viewData() {
        ModelAndView spring = mvcResult().getModelAndView();
        return view().map(View::data).orElse(spring == null ? Map.of() : spring.getModel());
    }

    public TestResponse assertSessionHas(String key) {
        assertThat(sessionValue(key)).as("the session's %s", key).isNotNull();
        return this;
    }

    public TestResponse assertSessionHas(String key, @Nullable Object value) {
        assertThat(sessionValue(key)).as("the session's %s", key).isEqualTo(value);
        return this;
    }

    public TestResponse assertSessionMissing(String key) {
        return assertSessionHas(key, null);
    }

    public TestResponse assertSessionHasInput(String key, @Nullable Object value) {
        return assertSessionHas("_old_input." + key, value);
    }

    public TestResponse assertSessionHasErrors(String... fields) {
        return assertSessionHasErrorsIn("default", fields);
    }

    public TestResponse assertSessionHasErrorsIn(String bag, String... fields) {
        return assertFailed(sessionErrors().getOrDefault(bag, new MessageBag()).keys(), fields);
    }

    public TestResponse assertSessionHasNoErrors() {
        assertThat(sessionErrors()).as("the session's errors").isEmpty();
        return this;
    }

    public TestResponse assertJsonValidationErrors(String... fields) {
        return assertFailed(jsonErrorFields(), fields);
    }

    /** Finds the errors in a 422 body or in the session. */
    public TestResponse assertInvalid(String... fields) {
        return status() == 422 ? assertJsonValidationErrors(fields) : assertSessionHasErrors(fields);
    }

    public TestResponse assertValid() {
        assertThat(status()).as("the status, with the body %s", content()).isNotEqualTo(422);
        return assertSessionHasNoErrors();
    }

    @Override
    TestResponse self() {
        return this;
    }

    private TestResponse assertFailed(Collection<String> failed, String[] fields) {
        assertThat(failed).as("the fields with errors").isNotEmpty().containsAll(List.of(fields));
        return this;
    }

    private Collection<String> jsonErrorFields() {
        return json("errors") instanceof Map<?, ?> errors
                ? PhpArrays.toMap(errors).keySet()
                : List.of();
    }

    private Optional<View> view() {
        return mvcResult().getRequest().getAttribute(Responder.SENT) instanceof Response response
                        && response.original() instanceof View view
                ? Optional.of(view)
                : Optional.empty();
    }

    private Map<String, MessageBag> sessionErrors() {
        return session().map(SessionStore::errors).orElse(Map.of());
    }

    private @Nullable Object sessionValue(String key) {
        return session().map(store -> store.get(key)).orElse(null);
    }

    private Optional<SessionStore> session() {
        return mvcResult().getRequest().getAttribute(ServletBackedRequest.ATTRIBUTE) instanceof Request request
                        && request.hasSession()
                ? Optional.of(request.session())
                : Optional.empty();
    }
}

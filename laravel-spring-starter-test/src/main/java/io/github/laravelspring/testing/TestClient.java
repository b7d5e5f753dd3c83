package io.github.laravelspring.testing;

import io.github.laravelspring.auth.Auth;
import io.github.laravelspring.foundation.App;
import io.github.laravelspring.http.internal.CookieCipher;
import io.github.laravelspring.http.internal.UrlCoding;
import io.github.laravelspring.routing.URL;
import io.github.laravelspring.support.Str;
import java.net.URI;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.mock.web.MockCookie;
import org.springframework.mock.web.MockHttpSession;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.test.web.servlet.RequestBuilder;
import org.springframework.test.web.servlet.request.AbstractMockHttpServletRequestBuilder;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

/**
 * Calls the application through MockMvc. Like a browser, it keeps cookies and the session from call to call, and so it
 * does headers. A {@code MultipartFile} among the data makes the request an upload. Not for parallel tests.
 */
public final class TestClient {

    static final String SESSION_VALUES = TestClient.class.getName();

    private final MockMvc mockMvc;
    private final Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, String> cookies = new LinkedHashMap<>();
    private final Map<String, @Nullable Object> sessionValues = new LinkedHashMap<>();
    private @Nullable MockHttpSession session;

    TestClient(MockMvc mockMvc) {
        this.mockMvc = mockMvc;
    }

    /** Makes the calls as this user, on the default guard. */
    public TestClient actingAs(Object user) {
        Auth.setUser(user);
        return this;
    }

    public TestClient actingAs(Object user, String guard) {
        Auth.shouldUse(guard);
        return actingAs(user);
    }

    public TestClient withHeader(String name, String value) {
        return withHeaders(Map.of(name, value));
    }

    public TestClient withHeaders(Map<String, String> added) {
        headers.putAll(added);
        return this;
    }

    public TestClient withToken(String bearerToken) {
        return withHeader(HttpHeaders.AUTHORIZATION, "Bearer " + bearerToken);
    }

    /** The page that the calls come from, and that {@code back()} leads to. */
    public TestClient from(String path) {
        return withHeader(HttpHeaders.REFERER, URL.to(path));
    }

    public TestClient withCookie(String name, String value) {
        return withUnencryptedCookie(name, App.make(CookieCipher.class).encrypt(name, value));
    }

    public TestClient withUnencryptedCookie(String name, String value) {
        cookies.put(name, UrlCoding.encode(value));
        return this;
    }

    /** Puts values into the session as the next call starts. */
    public TestClient withSession(Map<String, ?> values) {
        sessionValues.putAll(values);
        return this;
    }

    public TestResponse get(String uri) {
        return call(HttpMethod.GET, uri, Map.of());
    }

    public TestResponse post(String uri) {
        return post(uri, Map.of());
    }

    public TestResponse post(String uri, Map<String, ?> data) {
        return call(HttpMethod.POST, uri, data);
    }

    public TestResponse put(String uri, Map<String, ?> data) {
        return call(HttpMethod.PUT, uri, data);
    }

    public TestResponse patch(String uri, Map<String, ?> data) {
        return call(HttpMethod.PATCH, uri, data);
    }

    public TestResponse delete(String uri) {
        return call(HttpMethod.DELETE, uri, Map.of());
    }

    public TestResponse getJson(String uri) {
        return json(HttpMethod.GET, uri, null);
    }

    public TestResponse postJson(String uri, Object data) {
        return json(HttpMethod.POST, uri, data);
    }

    public TestResponse putJson(String uri, Object data) {
        return json(HttpMethod.PUT, uri, data);
    }

    public TestResponse patchJson(String uri, Object data) {
        return json(HttpMethod.PATCH, uri, data);
    }

    public TestResponse deleteJson(String uri) {
        return json(HttpMethod.DELETE, uri, null);
    }

    public TestResponse call(HttpMethod method, String uri, Map<String, ?> data) {
        return perform(RequestBodies.form(method, uriOf(uri), data));
    }

    public TestResponse json(HttpMethod method, String uri, @Nullable Object data) {
        return perform(RequestBodies.json(method, uriOf(uri), data));
    }

    /** Sends a request that MockMvc's own builders have made. */
    public TestResponse perform(AbstractMockHttpServletRequestBuilder<?> request) {
        headers.forEach(request::header);
        cookies.forEach((name, value) -> request.cookie(new MockCookie(name, value)));
        request.requestAttr(SESSION_VALUES, new LinkedHashMap<>(sessionValues));
        sessionValues.clear();
        if (session != null && !session.isInvalid()) {
            request.session(session);
        }
        MvcResult result = exchange(request);
        session = (MockHttpSession) result.getRequest().getSession(false);
        Arrays.stream(result.getResponse().getCookies())
                .forEach(cookie -> cookies.compute(
                        cookie.getName(), (name, earlier) -> cookie.getMaxAge() == 0 ? null : cookie.getValue()));
        return new TestResponse(result, this);
    }

    void reset() {
        headers.clear();
        cookies.clear();
        sessionValues.clear();
        session = null;
    }

    private MvcResult exchange(RequestBuilder request) {
        try {
            MvcResult result = mockMvc.perform(request).andReturn();
            return result.getRequest().isAsyncStarted()
                    ? mockMvc.perform(MockMvcRequestBuilders.asyncDispatch(result))
                            .andReturn()
                    : result;
        } catch (Exception failure) {
            throw new AssertionError("The request ended with an exception that nothing answered.", failure);
        }
    }

    private static URI uriOf(String uri) {
        return URI.create(UrlCoding.encode(
                uri.contains("://") ? uri : URI.create(URL.to("/")).resolve("/") + Str.ltrim(uri, "/"),
                "!#$%&'()*+,/:;=?@"));
    }
}

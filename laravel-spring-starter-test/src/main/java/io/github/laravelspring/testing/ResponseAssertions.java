package io.github.laravelspring.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.expression.internal.runtime.PhpHtml;
import io.github.laravelspring.foundation.App;
import io.github.laravelspring.http.internal.CookieCipher;
import io.github.laravelspring.http.internal.UrlCoding;
import io.github.laravelspring.routing.URL;
import io.github.laravelspring.support.Str;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.util.HtmlUtils;

/** Assertions on a response's status, headers, cookies and text. */
abstract sealed class ResponseAssertions permits JsonAssertions {

    private static final int SHOWN_CHARACTERS = 1500;

    private final MvcResult result;

    ResponseAssertions(MvcResult result) {
        this.result = result;
    }

    abstract TestResponse self();

    public MvcResult mvcResult() {
        return result;
    }

    public int status() {
        return result.getResponse().getStatus();
    }

    public @Nullable String header(String name) {
        return result.getResponse().getHeader(name);
    }

    public String content() {
        return new String(result.getResponse().getContentAsByteArray(), UTF_8);
    }

    /** A failure shows the body, and has as its cause the exception that the application met. */
    public TestResponse assertStatus(int expected) {
        if (status() != expected) {
            throw new AssertionError(
                    "Expected status %d, but got %d: %s"
                            .formatted(expected, status(), Str.limit(content(), SHOWN_CHARACTERS)),
                    (Throwable) result.getRequest().getAttribute(DispatcherServlet.EXCEPTION_ATTRIBUTE));
        }
        return self();
    }

    public TestResponse assertSuccessful() {
        return assertStatus(status() / 100 == 2 ? status() : 200);
    }

    public TestResponse assertOk() {
        return assertStatus(200);
    }

    public TestResponse assertCreated() {
        return assertStatus(201);
    }

    public TestResponse assertNoContent() {
        return assertStatus(204);
    }

    public TestResponse assertBadRequest() {
        return assertStatus(400);
    }

    public TestResponse assertUnauthorized() {
        return assertStatus(401);
    }

    public TestResponse assertForbidden() {
        return assertStatus(403);
    }

    public TestResponse assertNotFound() {
        return assertStatus(404);
    }

    public TestResponse assertUnprocessable() {
        return assertStatus(422);
    }

    public TestResponse assertTooManyRequests() {
        return assertStatus(429);
    }

    public TestResponse assertRedirect() {
        return assertStatus(isRedirect() ? status() : 302);
    }

    public TestResponse assertRedirect(String path) {
        assertRedirect();
        assertThat(URL.to(String.valueOf(header(HttpHeaders.LOCATION))))
                .as("the redirect's target")
                .isEqualTo(URL.to(path));
        return self();
    }

    public TestResponse assertRedirectToRoute(String name, @Nullable Object... parameters) {
        return assertRedirect(URL.route(name, parameters));
    }

    public TestResponse assertHeader(String name, String value) {
        assertThat(header(name)).as("the header %s", name).isEqualTo(value);
        return self();
    }

    public TestResponse assertHeaderMissing(String name) {
        assertThat(header(name)).as("the header %s", name).isNull();
        return self();
    }

    public TestResponse assertDownload(String fileName) {
        ContentDisposition disposition =
                ContentDisposition.parse(Objects.toString(header(HttpHeaders.CONTENT_DISPOSITION), "inline"));
        assertThat(disposition.isAttachment() ? disposition.getFilename() : null)
                .as("the download's name")
                .isEqualTo(fileName);
        return self();
    }

    /** Compares with the decrypted value. */
    public TestResponse assertCookie(String name, String value) {
        assertThat(App.make(CookieCipher.class).decrypt(name, cookieValue(name)))
                .as("the cookie %s", name)
                .isEqualTo(value);
        return self();
    }

    public TestResponse assertPlainCookie(String name, String value) {
        assertThat(cookieValue(name)).as("the cookie %s", name).isEqualTo(value);
        return self();
    }

    public TestResponse assertCookieExpired(String name) {
        assertThat(Optional.ofNullable(result.getResponse().getCookie(name)).map(cookie -> cookie.getMaxAge()))
                .as("the age of the cookie %s", name)
                .contains(0);
        return self();
    }

    public TestResponse assertCookieMissing(String name) {
        assertThat(cookieValue(name)).as("the cookie %s", name).isNull();
        return self();
    }

    public TestResponse assertContent(String expected) {
        assertThat(content()).isEqualTo(expected);
        return self();
    }

    /** Each text is escaped as a template would escape it. */
    public TestResponse assertSee(String... texts) {
        return assertSeeHtml(escaped(texts));
    }

    public TestResponse assertSeeHtml(String... markup) {
        assertThat(content()).contains(markup);
        return self();
    }

    public TestResponse assertSeeInOrder(String... texts) {
        assertThat(content()).containsSubsequence(escaped(texts));
        return self();
    }

    /** Looks at the page's text without its tags, in which any run of white space is one space. */
    public TestResponse assertSeeText(String... texts) {
        assertThat(Str.squish(HtmlUtils.htmlUnescape(content().replaceAll("<[^>]*>", ""))))
                .contains(texts);
        return self();
    }

    public TestResponse assertDontSee(String... texts) {
        assertThat(content()).doesNotContain(escaped(texts));
        return self();
    }

    final boolean isRedirect() {
        return status() / 100 == 3 && header(HttpHeaders.LOCATION) != null;
    }

    private @Nullable String cookieValue(String name) {
        return Optional.ofNullable(result.getResponse().getCookie(name))
                .map(cookie -> UrlCoding.decodePath(cookie.getValue()))
                .orElse(null);
    }

    private static String[] escaped(String[] texts) {
        return Arrays.stream(texts).map(text -> PhpHtml.escape(text, true)).toArray(String[]::new);
    }
}

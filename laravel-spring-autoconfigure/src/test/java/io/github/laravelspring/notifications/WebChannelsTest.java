package io.github.laravelspring.notifications;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.laravelspring.httpclient.Http;
import io.github.laravelspring.mail.MailApp;
import io.github.laravelspring.notifications.fixtures.InvoicePaid;
import io.github.laravelspring.testsupport.OwnServer;
import java.io.IOException;
import java.net.URLDecoder;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.assertj.core.util.Throwables;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import tools.jackson.databind.json.JsonMapper;

class WebChannelsTest {

    private static final String ACCEPTED =
            "{\"message-count\":\"1\",\"messages\":[{\"status\":\"0\",\"message-id\":\"A1\"}]}";

    @AutoClose
    private final FakeService service = new FakeService();

    private final ApplicationContextRunner app = MailApp.runner()
            .withPropertyValues(
                    "laravel.notifications.vonage.url=" + service.url(),
                    "laravel.notifications.vonage.key=key",
                    "laravel.notifications.vonage.secret=test-secret",
                    "laravel.notifications.vonage.sms-from=Shop");

    WebChannelsTest() throws IOException {}

    @Test
    void slackGetsEscapedTextAndAttachments() {
        app.run(context -> slack(service.url(), "<!channel> 已付款 & done"));
        assertThat(service.contentTypes).singleElement().asString().startsWith("application/json");
        assertThat(JsonMapper.shared().readTree(service.bodies.get(0)))
                .isEqualTo(JsonMapper.shared().readTree("""
                {"text": "&lt;!channel&gt; 已付款 &amp; done",
                 "attachments": [{"title": "Invoice 7", "title_link": "https://shop.example/7", "color": "good",
                                  "fields": [{"title": "Amount", "value": "18", "short": true}],
                                  "mrkdwn_in": ["fields"]}]}
                """));
    }

    @ParameterizedTest
    @CsvSource({"400, invalid_payload", "410, channel_is_archived", "500, rollup_error", "302, moved"})
    void slacksRefusalIsQuoted(int status, String reason) {
        service.answer(status, reason, Map.of("Location", service.url()));
        app.run(context -> assertThatExceptionOfType(NotificationChannelException.class)
                .isThrownBy(() -> slack(service.url(), "x"))
                .withMessageContaining(status + ": " + reason)
                .satisfies(refusal -> assertThat(refusal.retryAfter()).isNull()));
        assertThat(service.bodies).hasSize(1);
    }

    @Test
    void theHttpClientsFakeStandsInForTheService() {
        app.run(context -> {
            Http.fake();
            slack(service.url(), "x");
            Http.assertSent(request -> request.url().equals(service.url()));
        });

        assertThat(service.bodies).isEmpty();
    }

    @Test
    void noFailureGivesTheWebhookAway() {
        app.run(context -> {
            for (String route : List.of("http://127.0.0.1:" + OwnServer.freePort() + "/SECRET", "file:///SECRET")) {
                Throwable failure = catchThrowable(() -> slack(route, "x"));
                assertThat(failure).hasMessageContaining("Slack");
                assertThat(Throwables.getStackTrace(failure)).doesNotContain("SECRET");
            }
        });
    }

    @Test
    void vonageGetsAFormAndUnicodeWhereItIsNeeded() {
        service.answer(200, ACCEPTED, Map.of());
        app.run(context -> {
            sms("Paid €5 & more");
            sms("已付款");
        });
        assertThat(service.bodies.get(0).split("&"))
                .extracting(pair -> URLDecoder.decode(pair, UTF_8))
                .containsExactlyInAnyOrder(
                        "api_key=key",
                        "api_secret=test-secret",
                        "from=Shop",
                        "to=447700900000",
                        "text=Paid €5 & more",
                        "type=text",
                        "client-ref=invoice-7");
        assertThat(URLDecoder.decode(service.bodies.get(1), UTF_8)).contains("text=已付款", "type=unicode");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"messages":[{"status":"4","error-text":"Bad Credentials"}]}          | 4: Bad Credentials |
            {"messages":[{"status":"0"},{"status":"1","error-text":"Throttled"}]} | 1: Throttled       | PT1S
            {"messages":[]}                                                       | lists no message   |
            <html>Proxy</html>                                                    | lists no message   |
            """)
    void vonageCanFailInsideASuccessfulReply(String reply, String message, Duration pause) {
        service.answer(200, reply, Map.of());
        app.run(context -> assertThatExceptionOfType(NotificationChannelException.class)
                .isThrownBy(() -> sms("x"))
                .withMessageContaining(message)
                .satisfies(refusal -> assertThat(refusal.retryAfter()).isEqualTo(pause)));
    }

    @Test
    void vonageNamesAMissingSetting() {
        app.withPropertyValues("laravel.notifications.vonage.secret=")
                .run(context ->
                        assertThatThrownBy(() -> sms("x")).hasMessageContaining("laravel.notifications.vonage.secret"));
        assertThat(service.bodies).isEmpty();
    }

    private static void slack(String route, String text) {
        Notification.route("slack", route).notify(new InvoicePaid(text, "slack"));
    }

    private static void sms(String text) {
        Notification.route("vonage", "+44 7700 900000").notify(new InvoicePaid(text, "vonage"));
    }
}

package com.example.helpdesk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.example.helpdesk.models.Ticket;
import io.github.laravelspring.database.DB;
import io.github.laravelspring.queue.Queue;
import io.github.laravelspring.support.Str;
import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.test.annotation.DirtiesContext;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;
import tools.jackson.databind.json.JsonMapper;

/** A ticket from the form to the logged mail, over a real port, with the settings that the demo starts with. */
@ExtendWith(OutputCaptureExtension.class)
@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {"server.address=127.0.0.1", "laravel.hashing.bcrypt.rounds=4", "laravel.dashboard.interval=500ms"
        })
@DirtiesContext
class TicketJourneyTest {

    @TempDir
    static Path storage;

    @LocalServerPort
    int port;

    private final HttpClient browser = HttpClient.newBuilder()
            .cookieHandler(new CookieManager())
            .followRedirects(HttpClient.Redirect.NORMAL)
            .build();

    @DynamicPropertySource
    static void useEmptyStorage(DynamicPropertyRegistry properties) {
        properties.add("laravel.app.storage-path", storage::toString);
    }

    @Test
    void aTicketIsSavedShownAndMailed(CapturedOutput log) {
        assertThat(get("/up").statusCode()).isEqualTo(200);
        long waiting = Ticket.waitingCount();

        HttpResponse<String> page =
                post(token() + "&subject=%3Cb%3EHelp%3C/b%3E&email=asker@example.com&body=Nothing+works", "text/html");

        assertThat(page.uri().getPath()).matches("/tickets/[A-Za-z0-9]{32}");
        assertThat(page.body())
                .contains("Ticket received.", "&lt;b&gt;Help&lt;/b&gt;")
                .doesNotContain("<b>Help");
        assertThat(get("/tickets/1").statusCode()).isEqualTo(404);
        assertThat(get("/tickets/create").body()).contains(waiting + 1 + " tickets are waiting");
        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(log)
                        .contains(
                                "asker@example.com",
                                "We have your ticket",
                                page.uri().getPath()));
        await().atMost(Duration.ofMinutes(1)).until(() -> DB.table("jobs").count() == 0);
    }

    @Test
    void aBrowsersEmptyFileFieldIsNoAttachment() {
        StringBuilder form = new StringBuilder();
        for (String field : (token() + "&subject=Bare&email=a@example.com&body=Text").split("&")) {
            form.append("--part\r\nContent-Disposition: form-data; name=\"%s\"\r\n\r\n%s\r\n"
                    .formatted(Str.before(field, "="), Str.after(field, "=")));
        }
        form.append(
                "--part\r\nContent-Disposition: form-data; name=\"files[]\"; filename=\"\"\r\n\r\n\r\n--part--\r\n");

        HttpResponse<String> page = send(request("/tickets")
                .header("Content-Type", "multipart/form-data; boundary=part")
                .POST(HttpRequest.BodyPublishers.ofString(form.toString())));

        assertThat(page.body()).contains("Ticket received.").doesNotContain("Attachments");
    }

    @Test
    void invalidInputGoesBackToTheForm() {
        HttpResponse<String> page = post(token() + "&subject=Kept&email=wrong", "text/html");
        assertThat(page.uri().getPath()).isEqualTo("/tickets/create");
        assertThat(page.body()).contains("value=\"Kept\"", "role=\"alert\"");
    }

    @Test
    void aJsonClientGets422AndAMissingToken419() {
        HttpResponse<String> refusal = post(token() + "&subject=Only", "application/json");
        assertThat(refusal.statusCode()).isEqualTo(422);
        assertThat(JsonMapper.shared().readTree(refusal.body()).get("errors").propertyNames())
                .containsExactly("email", "body");
        assertThat(post("subject=a&email=a@example.com&body=b", "text/html").statusCode())
                .isEqualTo(419);
    }

    @Test
    void aTicketIsFiledAndAnsweredInChromium(@TempDir Path folder) throws IOException {
        Path attachment = Files.writeString(folder.resolve("開機 #1.txt"), "no signal");
        try (Chromium chromium = new Chromium("http://127.0.0.1:" + port)) {
            chromium.visit("/")
                    .fill("subject", "螢幕 stays dark")
                    .fill("email", "asker@example.com")
                    .fill("body", "Since Monday.")
                    .fill("files", attachment.toString())
                    .press("send");
            String ticketPage = chromium.path();

            chromium.visit("/agent/tickets?q=dark")
                    .fill("email", "agent@helpdesk.test")
                    .fill("password", "password")
                    .press("send");
            chromium.follow("螢幕 stays dark")
                    .fill("body", "Please check the cable.")
                    .press("send");
            assertThat(chromium.press("save").text()).contains("Ticket saved.");

            assertThat(chromium.visit(ticketPage).text())
                    .contains("開機 #1.txt", "Support agent", "Please check the cable.", "Answered");
            assertThat(chromium.press("language").text()).contains("已回覆");
        }
    }

    @Test
    void aLeadWatchesAJobFailAndRetriesItInChromium() {
        try (Chromium chromium = new Chromium("http://127.0.0.1:" + port)) {
            chromium.visit("/queue-dashboard/failed")
                    .fill("email", "lead@helpdesk.test")
                    .fill("password", "password")
                    .press("send");
            assertThat(chromium.text()).contains("No failed job is on record.");

            Queue.pushRaw("not a job");
            await().atMost(Duration.ofMinutes(1))
                    .ignoreExceptions()
                    .until(() -> chromium.text().contains("Unreadable payload"));
            assertThat(chromium.follow("Unreadable payload").text()).contains("InvalidPayloadException", "not a job");
            assertThat(chromium.press("retry-" + DB.table("failed_jobs").max("id", Long.class))
                            .text())
                    .contains("Jobs queued again: 1.");
            assertThat(chromium.follow("Overview").text()).contains("Attempts a minute", "database: default");
            assertThat(chromium.follow("Schedule").text()).contains("escalate");

            chromium.narrowTo(360);
            for (String page : List.of("", "/failed", "/batches", "/schedule")) {
                assertThat(chromium.visit("/queue-dashboard" + page).scrollsSideways("html, .card"))
                        .as("sideways scrolling of /queue-dashboard%s on a phone", page)
                        .isFalse();
            }
        }
    }

    @Test
    void theBellRingsAndRepliesAppearLiveInASecondBrowser() {
        try (Chromium agent = new Chromium("http://127.0.0.1:" + port);
                Chromium requester = new Chromium("http://127.0.0.1:" + port)) {
            await().atMost(Duration.ofMinutes(1)).until(() -> DB.table("jobs").count() == 0);
            agent.visit("/agent/notifications")
                    .fill("email", "lead@helpdesk.test")
                    .fill("password", "password")
                    .press("send")
                    .press("read")
                    .waitFor("#bell[data-live]", "");

            requester
                    .visit("/")
                    .fill("subject", "The kettle is cold")
                    .fill("email", "tea@example.com")
                    .fill("body", "It was warm yesterday.")
                    .press("send")
                    .waitFor("#next-reply[data-live]", "");
            agent.waitFor("#bell", "1").press("bell");
            agent.follow("The kettle is cold");

            agent.fill("body", "Is it <b>plugged</b> in?").press("send");
            requester.waitFor(".from-agent", "Is it <b>plugged</b> in?").waitFor("h1", "Answered");

            agent.waitFor("#next-reply[data-live]", "").waitFor("#bell[data-live]", "1");
            requester.fill("body", "現在好了").press("send");
            agent.waitFor("main", "現在好了").waitFor("#bell", "2");
            assertThat(agent.text()).containsOnlyOnce("plugged");
            assertThat(agent.press("bell").press("read").text())
                    .contains("A reply from tea@example.com")
                    .doesNotContain("Unread");
        }
    }

    private String token() {
        return "_token=" + Str.betweenFirst(get("/tickets/create").body(), "name=\"_token\" value=\"", "\"");
    }

    private HttpResponse<String> get(String path) {
        return send(request(path));
    }

    private HttpResponse<String> post(String form, String accept) {
        return send(request("/tickets")
                .headers("Content-Type", "application/x-www-form-urlencoded", "Accept", accept)
                .POST(HttpRequest.BodyPublishers.ofString(form)));
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path));
    }

    private HttpResponse<String> send(HttpRequest.Builder request) {
        return browser.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
    }
}

package com.example.helpdesk;

import static io.github.laravelspring.Helpers.map;

import com.example.helpdesk.webhook.AnnounceTicket;
import io.github.laravelspring.console.Artisan;
import io.github.laravelspring.foundation.Config;
import io.github.laravelspring.httpclient.Http;
import io.github.laravelspring.queue.Bus;
import io.github.laravelspring.testing.TestClient;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

@HelpdeskTest
class WebhookTest {

    @Autowired
    TestClient client;

    @Test
    void aNewTicketIsAnnouncedFromTheQueue() {
        Config.set("helpdesk.webhook-url", "https://chat.test/hook");
        Http.fake();
        fileTicket();
        Http.assertNothingSent();

        Artisan.call("queue:work", "--stop-when-empty");

        Http.assertSent(request ->
                request.url().equals("https://chat.test/hook") && "No sound".equals(request.data("subject")));
    }

    @Test
    void withoutAnAddressNothingIsQueued() {
        Bus.fake();
        fileTicket();

        Bus.assertNotDispatched(AnnounceTicket.class);
    }

    private void fileTicket() {
        client.post("/tickets", map("subject", "No sound", "email", "a@example.com", "body", "Since Monday."))
                .assertValid();
    }
}

package com.example.helpdesk;

import static io.github.laravelspring.Helpers.map;
import static io.github.laravelspring.Helpers.route;

import com.example.helpdesk.database.AgentFactory;
import com.example.helpdesk.database.TicketFactory;
import com.example.helpdesk.models.Ticket;
import com.example.helpdesk.models.TicketFile;
import io.github.laravelspring.http.UploadedFile;
import io.github.laravelspring.storage.Storage;
import io.github.laravelspring.testing.TestClient;
import io.github.laravelspring.testing.TestResponse;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

@HelpdeskTest
class AttachmentTest {
    @Autowired
    TestClient client;

    @BeforeEach
    void fakeTheDisk() {
        Storage.fake();
    }

    @Test
    void onlyTheRequesterAndAgentsDownloadAnAttachment() {
        send(
                        UploadedFile.fake().createWithContent("boot log.txt", "no signal"),
                        UploadedFile.fake().image("screen.png"))
                .followRedirects()
                .assertSee("boot log.txt", "screen.png");
        Ticket ticket = Ticket.query().latest("id").firstOrFail();
        TicketFile file = ticket.files().all().get(0);
        String forAgents = route("agent.tickets.file", ticket, file);

        Storage.assertCount("tickets", 2);
        client.get(route("tickets.file", ticket, file))
                .assertDownload("boot log.txt")
                .assertContent("no signal");
        client.get(route("tickets.file", new TicketFactory().create(), file)).assertNotFound();
        client.get("/tickets/" + ticket.id + "/files/" + file.id).assertNotFound();
        client.get("/storage/" + file.path).assertNotFound();
        client.get(forAgents).assertRedirectToRoute("login");
        client.actingAs(new AgentFactory().create()).get(forAgents).assertContent("no signal");
    }

    @Test
    void aRefusedTicketStoresNothing() {
        UploadedFile note = UploadedFile.fake().create("note.txt", 1);

        send(note, UploadedFile.fake().createWithContent("page.png", "<html><script></script></html>"))
                .assertInvalid("files.1");
        send(UploadedFile.fake().create("large.pdf", 2049)).assertInvalid("files.0");
        send(note, note, note, note).assertInvalid("files");

        Storage.assertDirectoryEmpty("");
    }

    private TestResponse send(UploadedFile... files) {
        return client.post(
                "/tickets",
                map("subject", "Dark", "email", "a@example.com", "body", "See the files.", "files", List.of(files)));
    }
}

package com.example.helpdesk;

import static io.github.laravelspring.Helpers.map;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.example.helpdesk.database.AgentFactory;
import com.example.helpdesk.models.Ticket;
import io.github.laravelspring.console.Artisan;
import io.github.laravelspring.testing.TestClient;
import io.github.laravelspring.testing.TestResponse;
import io.github.laravelspring.testing.database.DatabaseAssertions;
import java.nio.charset.Charset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.mock.web.MockMultipartFile;

@HelpdeskTest
class ImportTest {

    @Autowired
    TestClient client;

    @BeforeEach
    void signIn() {
        client.actingAs(new AgentFactory().create());
    }

    @Test
    void aFileBecomesABatchWithProgress() {
        TestResponse started =
                upload(("subject,email,body\n" + "Help,a@example.com,Please\n".repeat(60)).getBytes(UTF_8));
        started.followRedirects().assertSee("Importing… 0%");

        Artisan.call("queue:work", "--once");
        started.followRedirects().assertSee("Importing… 33%");

        Artisan.call("queue:work", "--stop-when-empty");
        started.followRedirects().assertSee("The import is done.");
        assertThat(Ticket.waitingCount()).isEqualTo(60);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aSpreadsheetsFileReadsLikeACleanOne(String charset) {
        upload("\uFEFFExport\r\n\r\n\"Email\";Subject ;Body\r\na@example.com;螢幕;\"one; two\r\nthree\"\r\n;;\r\n"
                        .getBytes(Charset.forName(charset)))
                .assertValid();
        Artisan.call("queue:work", "--stop-when-empty");
        DatabaseAssertions.assertDatabaseHas("tickets", map("subject", "螢幕", "body", "one; two\nthree"));
    }

    @Test
    void aFaultIsNamedAndNothingIsImported() {
        client.from("/agent/imports/create");
        upload("subject,email,body\nA,a@example.com,B\nA,wrong,B\nA,a@example.com,B, and C\n".getBytes(UTF_8))
                .followRedirects()
                .assertSee("Line 3:", "Line 4: The line has more cells");
        upload("subject,email,body\n螢幕,a@example.com,B\n".getBytes(Charset.forName("Big5")))
                .followRedirects()
                .assertSee("not UTF-8");
        upload("subject,email,body\n\"A,a@example.com,B\n".getBytes(UTF_8))
                .followRedirects()
                .assertSee("not valid CSV");
        DatabaseAssertions.assertDatabaseCount("jobs", 0);
    }

    private TestResponse upload(byte[] content) {
        return client.post(
                "/agent/imports", map("file", new MockMultipartFile("file", "tickets.csv", "text/csv", content)));
    }
}

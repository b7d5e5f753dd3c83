package io.github.laravelspring.queue;

import static io.github.laravelspring.queue.QueueApp.work;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.console.Artisan;
import io.github.laravelspring.database.DB;
import io.github.laravelspring.database.QueryException;
import io.github.laravelspring.database.schema.Schema;
import io.github.laravelspring.eloquent.HasMany;
import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.eloquent.ModelNotFoundException;
import io.github.laravelspring.queue.Jobs.Note;
import io.github.laravelspring.queue.Jobs.Unique;
import io.github.laravelspring.queue.internal.PayloadJson;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.ClassPathResource;
import tools.jackson.databind.json.JsonMapper;

class JobPayloadTest extends OnSqliteQueue {

    record Unstorable(InputStream upload) implements ShouldQueue {
        void handle() {}
    }

    record Idle() implements ShouldQueue {}

    @Test
    void aJobThatCannotBeStoredOrRunIsRefusedAtDispatch() {
        assertThatThrownBy(
                        () -> Queue.bulk(List.of(new Note("a"), new Unstorable(new ByteArrayInputStream(new byte[0])))))
                .isInstanceOf(InvalidPayloadException.class)
                .hasMessageContaining("Unstorable.upload");
        assertThatThrownBy(() -> Bus.dispatch(new Idle())).hasMessageContaining("no method named handle");
        assertThatThrownBy(() -> Bus.dispatch(new Note("x".repeat(16_000_000)))).hasMessageContaining("too large");
        assertThatThrownBy(() -> Bus.onQueue("a,b").dispatch(new Note("a"))).hasMessageContaining("no space or comma");
        assertThatThrownBy(() -> Bus.onConnection("redsi").dispatch(new Note("a")))
                .hasMessageContaining("redis");
        assertThatThrownBy(() -> Bus.dispatch(() -> journal.add("a")))
                .hasMessageContaining("uses that object's fields");
        assertThat(Queue.size()).isZero();
    }

    /** In the samples, it had only its first field. */
    record Grown(String text, int addedLater) implements ShouldQueue {
        void handle(Journal journal) {
            journal.add(text + addedLater);
        }
    }

    @Test
    void theStoredSamplesOfVersionOneStillRun() throws IOException {
        new ClassPathResource("queue/payloads-v1.jsonl")
                .getContentAsString(UTF_8)
                .lines()
                .forEach(Queue::pushRaw);

        work();

        assertThat(journal.entries())
                .containsExactlyInAnyOrder("plain", "renamed", "grown0", "a1", "encrypted", "head", "a2", "tail");
        assertThat(failedJobs.all()).isEmpty();
    }

    @Test
    void theFormatIsTheDocumentedOne() {
        Bus.dispatch(new Jobs.Flaky("a", 1, 3));

        assertThat(storedPayload()
                        .replaceAll("[0-9a-f-]{36}", "U")
                        .replace(Jobs.Flaky.class.getName(), "J")
                        .replace("\\\"", "'"))
                .isEqualTo("""
                        {"v":1,"uuid":"U","displayName":"J","command":"{'v':1,'value':['J',{'name':'a','failures':1,'tries':3}]}",\
                        "rules":{"maxTries":3},"origin":{"locale":"en"}}""");
    }

    @Test
    void damagedPayloadsAreReadOrRefusedButNothingElse() {
        Bus.chain(new Note("a"), new Note("b")).dispatch();
        String valid = storedPayload();
        Random random = new Random(7);
        List<String> insertions = List.of("", "null", "[", "{}", "\"", "-1", ",", "1e999", "\uFEFF");
        for (int round = 0; round < 2_000; round++) {
            int start = random.nextInt(valid.length());
            String damaged = valid.substring(0, start)
                    + insertions.get(random.nextInt(insertions.size()))
                    + valid.substring(Math.min(valid.length(), start + random.nextInt(12)));
            assertThat(PayloadJson.readLeniently(damaged).uuid()).isNotNull();
        }
        assertThatThrownBy(() -> PayloadJson.read("{\"x\":" + "[".repeat(100_000)))
                .isInstanceOf(InvalidPayloadException.class);
        assertThatThrownBy(() -> PayloadJson.read("{\"v\":2}")).hasMessageContaining("newer release");
    }

    @Test
    void anAlteredLambdaIsNotRun() {
        String text = "genuine";
        Bus.dispatch(() -> Journal.note(text));
        editPayload("genuine", "altered");

        work();

        assertThat(onlyFailure()).contains("was altered");
        assertThat(journal.entries()).isEmpty();
    }

    @Test
    void aLambdaFromAnotherBuildIsNotRun() throws GeneralSecurityException {
        String description = """
                {"v":1,"value":["lambda",{"owner":"io/github/laravelspring/queue/JobPayloadTest","ownerHash":"earlier"}]}""";
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(new byte[32], "HmacSHA256"));
        String signature = HexFormat.of().formatHex(mac.doFinal(("queued lambda:" + description).getBytes(UTF_8)));
        JsonMapper json = new JsonMapper();
        String command = json.writeValueAsString(
                Map.of("v", 1, "value", List.of("signed-lambda", Map.of("text", description, "signature", signature))));
        Queue.pushRaw(
                json.writeValueAsString(Map.of("v", 1, "uuid", "1", "displayName", "Closure", "command", command)));

        work();

        assertThat(onlyFailure()).contains("has changed since its lambda was queued");
    }

    @Test
    void anUnreadableUniqueJobFreesItsLockAndItsRetryFreesNoOther() {
        Bus.dispatch(new Unique("a"));
        editPayload("[\\\"io.github", "[\\\"gone");
        work();
        Bus.onQueue("later").dispatch(new Unique("a"));

        Artisan.call("queue:retry", "all");
        work();
        Bus.onQueue("later").dispatch(new Unique("a"));

        assertThat(Queue.size("later")).isOne();
    }

    @Test
    void aFailedPushFreesTheUniqueLock() {
        Schema.rename("jobs", "elsewhere");
        assertThatThrownBy(() -> Bus.dispatch(new Unique("b"))).isInstanceOf(QueryException.class);
        Schema.rename("elsewhere", "jobs");

        Bus.dispatch(new Unique("b"));

        assertThat(Queue.size()).isOne();
    }

    public static class Folder extends Model<Folder> {
        public Long id;
        public Long folderId;
        public String name;

        public HasMany<Folder> children() {
            return hasMany(Folder.class);
        }
    }

    record Inspect(Folder folder, boolean deleteWhenMissingModels) implements ShouldQueue {
        void handle(Journal journal) {
            journal.add(folder.name + " " + folder.relationLoaded("children"));
        }
    }

    @Test
    void modelsTravelByKeyAndAreReadAfresh() {
        Schema.create("folders", table -> {
            table.id();
            table.foreignId("folder_id").nullable();
            table.string("name");
            table.timestamps();
        });
        Folder folder = new Folder();
        folder.name = "old";
        assertThatThrownBy(() -> Bus.dispatch(new Inspect(folder, false)))
                .hasMessageContainingAll("save it first", "Inspect.folder");
        folder.save();
        Bus.dispatch(new Inspect(folder.load("children"), false));
        Bus.dispatch(new Inspect(folder.withoutRelations(), false));
        Bus.dispatch(() -> Journal.note(folder.name));
        DB.table("folders").update(Map.of("name", "new"));
        work();

        Queue.bulk(List.of(new Inspect(folder, true), new Inspect(folder, false)));
        folder.delete();
        work();

        assertThat(journal.entries()).containsExactly("new true", "new false", "new");
        assertThat(onlyFailure()).startsWith(ModelNotFoundException.class.getName());
    }
}

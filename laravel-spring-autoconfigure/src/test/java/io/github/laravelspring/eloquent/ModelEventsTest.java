package io.github.laravelspring.eloquent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.laravelspring.database.DB;
import io.github.laravelspring.database.OpenTransaction;
import io.github.laravelspring.eloquent.attributes.ObservedBy;
import io.github.laravelspring.eloquent.attributes.ScopedBy;
import io.github.laravelspring.eloquent.attributes.Table;
import io.github.laravelspring.eloquent.attributes.Unguarded;
import io.github.laravelspring.events.ShouldHandleEventsAfterCommit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.context.event.EventListener;
import org.springframework.util.Assert;
import org.springframework.util.ObjectUtils;

class ModelEventsTest extends BlogTest {

    private static final List<String> HEARD = new ArrayList<>();

    @Override
    protected Class<?>[] configurations() {
        return ObjectUtils.addObjectToArray(super.configurations(), Inbox.class);
    }

    @BeforeEach
    void forget() {
        HEARD.clear();
    }

    @Test
    void eventsFireInLaravelsOrder() {
        Note note = Note.query().create(Map.of("title", "a"));
        assertHeard("saving", "creating", "created", "published a", "saved");

        note.save();
        assertHeard("saving", "published a", "saved");

        note.update(Map.of("title", "b"));
        assertHeard("saving", "updating", "updated from a", "published b", "saved");

        Note.query().destroy(List.of(note.id));
        assertHeard("retrieved", "deleting", "trashed", "deleted");

        note.refresh().restore();
        assertHeard(
                "retrieved", "restoring", "saving", "updating", "updated from b", "published b", "saved", "restored");

        note.replicate();
        note.forceDelete();
        assertHeard("replicating", "forceDeleting", "deleting", "deleted", "forceDeleted");
    }

    @Test
    void theFailingAndQuietFormsWriteToo() {
        Note note = Note.query().firstOr(() -> Note.query().createQuietly(Map.of("title", "a")));
        note.title = "b";
        note.saveQuietly();
        assertHeard();

        assertThat(note.updateOrFail(Map.of("title", "c"))).isTrue();
        assertHeard("saving", "updating", "updated from b", "published c", "saved");
        assertThat(note.deleteOrFail()).isTrue();
        assertThat(Note.query().count()).isZero();
    }

    @Test
    void quietWritesAndMassWritesFireNothing() {
        Note note = Note.query().createQuietly(Map.of("title", "a"));

        note.updateQuietly(Map.of("title", "b"));
        note.deleteQuietly();
        note.restoreQuietly();
        Note.query().update(Map.of("title", "c"));
        assertThat(Model.withoutEvents(() -> Note.query().sole()).title).isEqualTo("c");
        note.forceDeleteQuietly();

        assertHeard();
        assertThat(DB.table("posts").count()).isZero();
    }

    @Test
    void aListenerCanRefuseAndAFailureRollsBack() {
        Note refused = Note.query().make(Map.of("title", "refused"));
        Note explosive = Note.query().make(Map.of("title", "explosive"));

        assertThat(refused.save() || refused.exists()).isFalse();
        assertThatIllegalStateException().isThrownBy(explosive::saveOrFail);
        assertThat(DB.table("posts").count()).isZero();
    }

    @Test
    void anObserverCanWaitForTheCommit() {
        DB.transaction(() -> {
            Model.query(Label.class).create(Map.of("name", "kept"));
            assertHeard("creating kept");
        });
        assertHeard("created kept");

        try (OpenTransaction transaction = DB.beginTransaction()) {
            Model.query(Label.class).create(Map.of("name", "lost"));
        }
        assertHeard("creating lost");
    }

    @Test
    void anObserverCanBeAddedLater() {
        Models.of(Note.class).observe(new NoteObserver());

        Note.query().create(Map.of("title", "a"));

        assertThat(HEARD).contains("observed a");
    }

    @Test
    void globalScopesHoldUntilRemoved() {
        DB.table("tags")
                .insert(Stream.of("a", "b", "secret", "x")
                        .map(name -> Map.of("name", name))
                        .toList());
        Supplier<ModelQuery<Label>> labels = () -> Model.query(Label.class);

        assertThat(labels.get().where("name", "a").orWhere("name", "secret").pluck("name"))
                .containsExactly("a");
        assertThat(labels.get().pluck("name")).containsExactly("b", "a");
        assertThat(labels.get().withoutGlobalScope(NoSecrets.class).count()).isEqualTo(2);
        assertThat(labels.get().withoutGlobalScope("early").count()).isEqualTo(3);
        assertThat(labels.get()
                        .withoutGlobalScopesExcept(List.of(NoSecrets.class))
                        .count())
                .isEqualTo(3);
        assertThat(labels.get().withoutGlobalScopes().count()).isEqualTo(4);
        assertThat(labels.get().delete()).isEqualTo(2);
    }

    private static void assertHeard(String... events) {
        assertThat(HEARD).containsExactly(events);
        HEARD.clear();
    }

    record NoteSaved(Note note) {}

    static class NoteObserver {

        void created(Note note) {
            HEARD.add("observed " + note.title);
        }
    }

    static class Inbox {

        @EventListener
        void on(NoteSaved event) {
            HEARD.add("published " + event.note().title);
        }
    }

    @Unguarded
    @Table("posts")
    static class Note extends Model<Note> implements SoftDeletes {

        Long id;
        String title;
        String status = "draft";
        int votes;
        boolean isPinned;

        static ModelQuery<Note> query() {
            return query(Note.class);
        }

        @Override
        protected void booted(ModelType<Note> notes) {
            notes.retrieved(hear("retrieved"))
                    .saving(hear("saving"))
                    .creating(hear("creating"))
                    .created(hear("created"))
                    .updating(hear("updating"))
                    .updated(note -> HEARD.add("updated from " + note.getOriginal("title")))
                    .saved(hear("saved"))
                    .deleting(hear("deleting"))
                    .trashed(hear("trashed"))
                    .deleted(hear("deleted"))
                    .forceDeleting(hear("forceDeleting"))
                    .forceDeleted(hear("forceDeleted"))
                    .restoring(hear("restoring"))
                    .restored(hear("restored"))
                    .replicating(hear("replicating"))
                    .allowIf(ModelEvent.CREATING, note -> !note.title.equals("refused"))
                    .created(note -> Assert.state(!note.title.equals("explosive"), "on purpose"));
        }

        @Override
        protected Map<ModelEvent, Function<Note, Object>> dispatchesEvents() {
            return Map.of(ModelEvent.SAVED, NoteSaved::new);
        }

        private static Consumer<Note> hear(String event) {
            return note -> HEARD.add(event);
        }
    }

    @Unguarded
    @Table(value = "tags", timestamps = false)
    @ScopedBy(NoSecrets.class)
    @ObservedBy(LabelObserver.class)
    static class Label extends Model<Label> {

        Long id;
        String name;

        @Override
        protected void booted(ModelType<Label> labels) {
            labels.addGlobalScope(
                    "early",
                    query -> query.where("name", "a").orWhere("name", "b").orderByDesc("name"));
        }
    }

    static class NoSecrets implements GlobalScope {

        @Override
        public void apply(ModelQuery<?> query) {
            query.where("name", "<>", "secret");
        }
    }

    static class LabelObserver implements ShouldHandleEventsAfterCommit {

        void creating(Label label) {
            HEARD.add("creating " + label.name);
        }

        void created(Label label) {
            HEARD.add("created " + label.name);
        }
    }
}

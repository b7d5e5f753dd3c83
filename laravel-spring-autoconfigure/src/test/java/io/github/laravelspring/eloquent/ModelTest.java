package io.github.laravelspring.eloquent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.database.DB;
import io.github.laravelspring.eloquent.blog.Author;
import io.github.laravelspring.eloquent.blog.Comment;
import io.github.laravelspring.eloquent.blog.Image;
import io.github.laravelspring.eloquent.blog.Invoice;
import io.github.laravelspring.eloquent.blog.Post;
import io.github.laravelspring.eloquent.blog.Tag;
import io.github.laravelspring.pagination.CursorPaginator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ModelTest extends BlogTest {

    @Test
    void savingInsertsAndThenUpdatesOnlyWhatChanged() {
        setTime(START.plusMillis(700));
        Post post = new Post();
        post.title = "First";
        post.save();
        setTime(START.plusSeconds(60));

        assertThat(post.id).isPositive();
        assertThat(post.wasRecentlyCreated()).isTrue();
        assertThat(queries(post::save)).isZero();

        post.title = "Second";

        assertThat(post.isDirty("title")).isTrue();
        assertThat(post.isClean("votes", "status")).isTrue();
        assertThat(post.getOriginal("title")).isEqualTo("First");
        assertThat(DB.logQueries(post::save).get(0).sql())
                .containsIgnoringCase("title")
                .doesNotContainIgnoringCase("votes");
        assertThat(post.getChanges()).isEqualTo(Map.of("title", "Second", "updated_at", START.plusSeconds(60)));
        assertThat(post.getPrevious()).isEqualTo(Map.of("title", "First", "updated_at", START));
        assertThat(post.wasChanged("updatedAt") && !post.wasChanged("votes") && post.isClean())
                .isTrue();
        assertThat(DB.table("posts").sole())
                .containsEntry("status", "draft")
                .containsEntry("created_at", "2031-02-03 04:05:06");
    }

    @Test
    void aModelReadWithSomeColumnsLeavesTheOthersAlone() {
        Post.query().create(Map.of("title", "Old", "votes", 5, "status", "published", "author_id", 3));

        Post partial = Post.query().firstOrFail("id", "title");
        partial.update(Collections.singletonMap("author_id", null));

        assertThat(partial.status).isNull();
        assertThat(partial.toMap()).containsOnlyKeys("id", "title", "author_id", "updated_at");
        assertThat(partial.fresh())
                .extracting("votes", "status", "authorId")
                .containsExactly(5, Post.Status.PUBLISHED, null);
        assertThatIllegalStateException()
                .isThrownBy(() -> Post.query().firstOrFail("title").delete())
                .withMessageContaining("without its key");
    }

    @Test
    void findsByKeysThatAreText() {
        Post post = post("Found");

        assertThat(Post.query().find(String.valueOf(post.id)).is(post)).isTrue();
        assertThat(Post.query().find(post.id + "abc")).isNull();
        assertThat(Image.query().find("not-a-uuid")).isNull();
        assertThat(Post.query().findMany(List.of(post.id, "x", 0)).modelKeys()).containsExactly(post.id);
        assertThat(Post.query().findOr(0, Post::new).exists()).isFalse();
        assertThatExceptionOfType(ModelNotFoundException.class)
                .isThrownBy(() -> Post.query().findOrFail(0))
                .withMessage("No Post was found for [0].");
    }

    @Test
    void freshCopiesAndRefreshResets() {
        Author author = Author.named("Ada");
        author.posts().all();
        author.writes("New");
        author.name = "Unsaved";

        assertThat(author.fresh().name).isEqualTo("Ada");
        assertThat(author.name).isEqualTo("Unsaved");
        assertThat(author.refresh().isClean()).isTrue();
        assertThat(author.name).isEqualTo("Ada");
        assertThat(titles(author.posts().all())).containsExactly("New");
    }

    @Test
    void findsOrMakes() {
        Author first = Author.query().firstOrCreate(Map.of("name", "Ada"), Map.of("mentor_id", 1));
        Author again = Author.query().updateOrCreate(Map.of("name", "Ada"), Map.of("mentor_id", "2"));
        Author raced = DB.transaction(() -> Author.query().createOrFirst(Map.of("name", "Ada"), Map.of()));

        assertThat(List.of(first, again, raced))
                .extracting(Model::wasRecentlyCreated)
                .containsExactly(true, false, false);
        assertThat(raced.mentorId).isEqualTo(2);
        assertThat(Author.query().firstOrNew(Map.of("name", "Bo")).exists()).isFalse();
        assertThat(Author.query().count()).isOne();
    }

    @Test
    void massUpdatesAndUpsertsKeepTimestamps() {
        Author.named("Ada");
        setTime(START.plusSeconds(1));

        Author.query()
                .upsert(
                        List.of(Map.of("name", "Ada", "mentor_id", 7), Map.of("name", "Bo", "mentor_id", 8)),
                        List.of("name"));
        setTime(START.plusSeconds(2));
        Author.query().where("name", "Bo").increment("mentor_id");
        Model.withoutTimestamps(() -> Author.query().where("name", "Ada").sole().increment("mentor_id", 10));

        assertThat(Author.query().orderBy("name").get())
                .extracting(author -> List.of(author.mentorId, author.createdAt, author.updatedAt))
                .containsExactly(
                        List.of(17L, START, START.plusSeconds(1)),
                        List.of(9L, START.plusSeconds(1), START.plusSeconds(2)));
    }

    @Test
    void incrementingAddsToWhatTheDatabaseHas() {
        Post post = post("Counted");
        post.fresh().increment("votes", 5);
        post.title = "Unsaved";

        post.decrement("votes");

        assertThat(post.getDirty()).containsOnlyKeys("title");
        assertThat(post.fresh()).extracting("votes", "title").containsExactly(4, "Counted");
    }

    @Test
    void softDeletedModelsHideUntilRestored() {
        Post gone = post("Gone");
        post("Kept");

        gone.delete();

        assertThat(gone.trashed() && gone.isClean()).isTrue();
        assertThat(titles(Post.query()
                        .where("title", "Gone")
                        .orWhere("title", "Kept")
                        .get()))
                .containsExactly("Kept");
        assertThat(titles(Post.query()
                        .onlyTrashed()
                        .where("id", 0)
                        .orWhere("votes", 0)
                        .get()))
                .containsExactly("Gone");

        gone.restore();

        assertThat(Post.query().delete()).isEqualTo(2);
        assertThat(Post.query().where("title", "Kept").restore()).isOne();
        assertThat(Post.query().forceDestroy(gone.id)).isOne();
        assertThat(titles(Post.query().withTrashed().get())).containsExactly("Kept");
        assertThat(Post.query().forceDelete()).isOne();
        assertThatIllegalStateException()
                .isThrownBy(() -> Author.query().withTrashed())
                .withMessageContaining("SoftDeletes");
    }

    @Test
    void localScopesAreGroupedAndCanPrefill() {
        Post.query().forceCreate(Map.of("title", "Pinned", "is_pinned", true));
        Post.query().create(Map.of("title", "Loved", "votes", 10));
        Post plain = Post.query().scope(Post::titled, "Plain").create(Map.of());

        assertThat(plain.title).isEqualTo("Plain");
        assertThat(titles(Post.query()
                        .where("title", "Pinned")
                        .scope(Post::notable)
                        .get()))
                .containsExactly("Pinned");
        assertThat(Post.query()
                        .scope(Post::titled, "Plain")
                        .orScope(Post::notable)
                        .count())
                .isEqualTo(3);
    }

    @Test
    void modelsComeInChunksStreamsAndPages() {
        List<String> all = List.of("a", "b", "c", "d", "e");
        all.forEach(this::post);
        List<String> visited = new ArrayList<>();

        Post.query()
                .where("votes", 0)
                .orWhere("title", "a")
                .chunkById(
                        2,
                        posts -> posts.forEach(post -> {
                            visited.add(post.title);
                            post.update(Map.of("votes", 1));
                        }));
        CursorPaginator<Post> first = Post.query().latest().orderBy("id").cursorPaginate(3);

        assertThat(visited).isEqualTo(all);
        assertThat(titles(Post.query().lazy(2))).isEqualTo(all);
        assertThat(titles(Post.query().orderBy("id").cursor())).isEqualTo(all);
        assertThat(titles(Post.query().orderBy("id").paginate(2, "page", 3))).containsExactly("e");
        assertThat(titles(Post.query().latest().orderBy("id").cursorPaginate(3, "cursor", first.nextCursor())))
                .containsExactly("d", "e");
        assertThat(Post.query().limit(1).pluck("status")).containsExactly(Post.Status.DRAFT);
    }

    @Test
    void subqueriesSelectAndOrder() {
        Author.named("Ada").writes("Zebras");
        Author.named("Bo").writes("Ants");
        ModelQuery<Post> title = Post.query()
                .select("title")
                .whereColumn("author_id", "authors.id")
                .limit(1);

        Author first = Author.query()
                .addSelect(Map.of("last_title", title))
                .orderBy(title)
                .firstOrFail();

        assertThat(first.name + ": " + first.get("last_title", String.class)).isEqualTo("Bo: Ants");
    }

    @Test
    void aJoinDoesNotReplaceTheModelsKey() {
        post("Orphan");
        Post post = Author.named("Ada").writes("Joined");

        assertThat(Post.query()
                        .join("authors", "authors.id", "author_id")
                        .latest()
                        .sole()
                        .id)
                .isEqualTo(post.id);
    }

    @Test
    void aReplicaIsNewAndIndependent() {
        Invoice invoice =
                Invoice.query().create(Map.of("lines", List.of(Map.of("item", "tea")), "line_1", "Here", "total", 3));

        Invoice copy = invoice.replicate("total");
        copy.lines.clear();
        copy.save();

        assertThat(copy.isNot(invoice) && invoice.isClean()).isTrue();
        assertThat(copy.fresh()).extracting("address", "total").containsExactly("Here", null);
        assertThat(copy.code).matches("[0-9a-z]{26}");
        assertThat(post("Counted").loadCount("comments").replicate().save()).isTrue();
    }

    @Test
    void routesFindModelsByKeyColumnAndParent() {
        Author ada = Author.named("Ada");
        Post post = ada.writes("Bound");
        ModelType<Post> posts = Models.of(Post.class);

        assertThat(Models.of(Tag.class)
                        .resolveRouteBinding(Tag.named("java").getRouteKey().toString(), null, false))
                .isNotNull();
        assertThat(posts.resolveRouteBinding("Bound", "title", false).is(post)).isTrue();
        assertThat(posts.resolveRouteBinding("many", "votes", false)).isNull();
        assertThat(Author.named("Bo").relation("posts").resolveRouteBinding("Bound", "title", false))
                .isNull();

        post.delete();

        assertThat(posts.resolveRouteBinding("" + post.id, null, false)).isNull();
        assertThat(ada.relation("posts")
                        .resolveRouteBinding("" + post.id, null, true)
                        .is(post))
                .isTrue();
    }

    @Test
    void anIdentifierLeadsBackToItsRow() {
        Post post = post("Queued");
        ModelIdentifier identifier = ModelIdentifier.of(post);
        post.delete();

        assertThat(identifier.restore().is(post)).isTrue();

        post.forceDelete();

        assertThatThrownBy(identifier::restore).isInstanceOf(ModelNotFoundException.class);
    }

    @Test
    void manyModelsAreFoundByUuid() {
        Image image = Image.query().create(Map.of("path", "a.png"));
        List<UUID> keys = Stream.concat(Stream.generate(UUID::randomUUID).limit(1_500), Stream.of(image.id))
                .toList();

        assertThat(Image.query().findMany(keys).modelKeys()).containsExactly(image.id);
    }

    @Test
    void pruningDeletesForGood() {
        Post.PRUNED.clear();
        Post kept = post("kept");
        post("stale").delete();
        Post.query().create(Map.of("title", "hated", "votes", -1));
        kept.comments().createMany(List.of(Map.of("body", "spam"), Map.of("body", "spam"), Map.of("body", "ham")));

        assertThat(new Post().pruneAll(1)).isEqualTo(2);
        assertThat(new Comment().pruneAll(1)).isEqualTo(2);
        assertThat(Post.PRUNED).containsExactly("stale", "hated");
        assertThat(titles(Post.query().withTrashed().get())).containsExactly("kept");
        assertThat(Comment.query().pluck("body")).containsExactly("ham");
    }

    private Post post(String title) {
        return Post.query().create(Map.of("title", title));
    }
}

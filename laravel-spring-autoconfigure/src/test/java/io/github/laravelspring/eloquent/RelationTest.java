package io.github.laravelspring.eloquent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.database.DB;
import io.github.laravelspring.eloquent.blog.Author;
import io.github.laravelspring.eloquent.blog.Comment;
import io.github.laravelspring.eloquent.blog.Image;
import io.github.laravelspring.eloquent.blog.Post;
import io.github.laravelspring.eloquent.blog.Tag;
import io.github.laravelspring.eloquent.blog.Tagging;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RelationTest extends BlogTest {

    private Author ada;
    private Author bo;
    private Post engines;
    private Post looms;
    private Post kites;

    @BeforeEach
    void write() {
        ada = Author.named("Ada");
        bo = ada.pupils().create(Map.of("name", "Bo"));
        engines = ada.posts().create(Map.of("title", "Engines", "votes", 7, "status", "published"));
        looms = ada.posts().create(Map.of("title", "Looms", "votes", 3, "author_id", 999));
        kites = bo.writes("Kites");
        engines.comments().createMany(List.of(Map.of("body", "Yes"), Map.of("body", "No")));
        looms.comments().create(Map.of("body", "Maybe"));
    }

    @Test
    void aRelationLoadsOnceAndItsQueryEachTime() {
        assertThat(queries(() -> {
                    assertThat(titles(ada.posts().all())).containsExactlyInAnyOrder("Engines", "Looms");
                    assertThat(ada.posts().all()).isSameAs(ada.posts().all());
                }))
                .isOne();
        assertThat(titles(ada.publishedPosts().all())).containsExactly("Engines");
        assertThat(ada.publishedPosts().all().get(0).author().get()).isSameAs(ada);
        assertThat(titles(ada.posts().where("votes", 3).all())).containsExactly("Looms");
        assertThat(ada.posts().all()).hasSize(2);
        assertThat(ada.posts()
                        .query()
                        .where("title", "Looms")
                        .orWhere("title", "Kites")
                        .count())
                .isOne();
        assertThat(ada.toMap()).containsKeys("posts", "published_posts");
        assertThat(queries(() -> assertThat(new Author().posts().all()).isEmpty()))
                .isZero();
    }

    @Test
    void eagerLoadingTakesOneQueryForEachRelation() {
        Model.preventLazyLoading(true);

        assertThat(queries(() -> {
                    ModelCollection<Author> authors = Author.query()
                            .with(
                                    "posts.comments",
                                    "posts.author:id,name",
                                    "mentor",
                                    "topPost",
                                    "received_comments",
                                    "pupilPost")
                            .orderBy("id")
                            .get();

                    assertThat(authors.get(0)
                                    .posts()
                                    .all()
                                    .flatMap(post -> post.comments().all()))
                            .hasSize(3);
                    assertThat(authors.get(1)
                                    .posts()
                                    .all()
                                    .get(0)
                                    .author()
                                    .get()
                                    .getAttributes())
                            .containsOnlyKeys("id", "name");
                    assertThat(authors)
                            .extracting(author -> author.mentor().get().name)
                            .containsExactly("Nobody", "Ada");
                    assertThat(authors)
                            .extracting(author -> author.topPost().get().title)
                            .containsExactly("Engines", "Kites");
                    assertThat(authors.get(0).receivedComments().all().pluck("body"))
                            .containsExactly("Yes", "No", "Maybe");
                    assertThat(authors.get(0).pupilPost().get().title).isEqualTo("Kites");
                    assertThat(authors.get(1).pupilPost().get()).isNull();
                }))
                .isEqualTo(8);
    }

    @Test
    void anEagerConstraintsLimitCountsForEachParent() {
        ModelCollection<Author> authors = Author.query()
                .with(
                        Author::posts,
                        posts -> posts.where("votes", "<", 5)
                                .orWhere("votes", 7)
                                .orderBy("votes")
                                .limit(1))
                .with("posts.comments")
                .orderBy("id")
                .get();

        assertThat(authors)
                .extracting(author -> titles(author.posts().all()))
                .containsExactly(List.of("Looms"), List.of("Kites"));
        assertThat(authors.get(0).posts().all().get(0).toMap())
                .containsKey("comments")
                .doesNotContainKey("laravel_row");
    }

    @Test
    void strictModeCatchesLazyLoadingInAList() {
        Model.preventLazyLoading(true);
        ModelCollection<Post> posts = Post.query().get();

        assertThatThrownBy(() -> posts.get(0).author().get())
                .isInstanceOf(LazyLoadingViolationException.class)
                .hasMessageContaining("with(\"author\")");
        assertThatThrownBy(() -> posts.get(0).countOf("comments")).isInstanceOf(LazyLoadingViolationException.class);
        assertThat(Post.query().findOrFail(kites.id).author().get().name).isEqualTo("Bo");
        assertThat(queries(() -> posts.load("author")
                        .loadMissing("author.mentor")
                        .loadMissing("author")
                        .loadCount("comments")))
                .isEqualTo(3);
        assertThat(posts.find(engines.id).countOf("comments")).isEqualTo(2);
    }

    @Test
    void mistakesAreNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Post.query().with("coments"))
                .withMessageContaining("Did you mean 'comments'");
        assertThatIllegalStateException()
                .isThrownBy(() -> Post.query().with("author").get("id"))
                .withMessageContaining("'author_id' of Post");
        assertThatIllegalStateException()
                .isThrownBy(() -> Post.query().with("comments:body").get())
                .withMessageContaining("'post_id' of Comment");
    }

    @Test
    void modelsAreFilteredByTheirRelations() {
        assertThat(names(Author.query().has("posts.comments"))).containsExactly("Ada");
        assertThat(names(Author.query().has("posts", "=", 1))).containsExactly("Bo");
        assertThat(names(Author.query().has("posts.comments", ">=", 3))).isEmpty();
        assertThat(names(Author.query().doesntHave("receivedComments"))).containsExactly("Bo");
        assertThat(names(Author.query()
                        .whereHas(
                                Author::posts,
                                posts -> posts.scope(Post::titled, "Kites").orWhere("votes", 99))))
                .containsExactly("Bo");
        assertThat(names(Author.query().whereRelation("mentor", "name", "Ada"))).containsExactly("Bo");
        assertThat(names(Author.query().has("pupils.mentor.pupilPost"))).containsExactly("Ada");
        assertThat(names(Author.query()
                        .whereRelation("topPost", "title", "Looms")
                        .orDoesntHave("pupils")))
                .containsExactly("Bo");
        assertThat(titles(Post.query().whereBelongsTo(bo).get())).containsExactly("Kites");
        assertThat(titles(Author.query()
                        .withWhereHas("posts", posts -> posts.where("votes", 3))
                        .sole()
                        .posts()
                        .all()))
                .containsExactly("Looms");
    }

    @Test
    void relationsAreCountedAndSummedWithoutTrashedRows() {
        looms.delete();

        Author author = Author.query()
                .withCount("posts", "pupils as students", "receivedComments")
                .withCount(Author::publishedPosts, posts -> posts.where("votes", 0))
                .withSum("posts", "votes")
                .withMax("posts", "title")
                .withExists("mentor")
                .findOrFail(ada.id);

        assertThat(author.toMap())
                .containsAllEntriesOf(Map.of(
                        "posts_count",
                        1L,
                        "students",
                        1L,
                        "received_comments_count",
                        2L,
                        "published_posts_count",
                        0L,
                        "posts_max_title",
                        "Engines",
                        "mentor_exists",
                        false));
        assertThat(author.get("posts_sum_votes", Integer.class)).isEqualTo(7);
        assertThat(author.isClean()).isTrue();
        assertThat(ada.topPost().get().is(engines)).isTrue();
        assertThat(ada.posts().query().restore()).isEqualTo(2);
    }

    @Test
    void ownersAreAssociatedComparedAndTouched() {
        assertThat(queries(
                        () -> assertThat(kites.author().is(bo) && kites.author().isNot(ada))
                                .isTrue()))
                .isZero();

        kites.author().associate(ada);
        kites.author().get().name = "Ada L.";
        kites.push();
        setTime(START.plusSeconds(9));
        kites.comments().save(new Comment().fill(Map.of("body", "Hi")));

        assertThat(kites.fresh("author").author().get().name).isEqualTo("Ada L.");
        assertThat(kites.fresh().updatedAt).isEqualTo(START.plusSeconds(9));
        assertThat(looms.fresh().updatedAt).isEqualTo(START);

        kites.author().dissociate();

        assertThat(kites.authorId).isNull();
    }

    @Test
    void pivotRowsAreAttachedSyncedAndToggled() {
        Tag java = Tag.named("java");
        Tag php = Tag.named("php");
        engines.tags().attach(List.of(java, String.valueOf(php.id)), Map.of("weight", 2));
        looms.tags().attach(java);
        Tag sql = engines.tags().create(Map.of("name", "sql"));

        SyncResult synced = engines.tags().sync(Map.of(String.valueOf(java.id), Map.of("weight", 5), sql.id, Map.of()));

        assertThat(synced).isEqualTo(new SyncResult(List.of(), List.of(php.id.longValue()), List.of(java.id)));
        assertThat(Post.query().with("tags").findOrFail(engines.id).tags().all())
                .extracting(tag -> tag.name + tag.pivot().get("weight", Integer.class))
                .containsExactly("java5", "sql0");
        assertThat(engines.tags().all().get(0).pivot().toMap())
                .containsEntry("created_at", "2031-02-03T04:05:06.000000Z");

        looms.tags().toggle(List.of(java, php));

        assertThat(looms.tags().query().paginate(5).items().pluck("name")).containsExactly("php");
        assertThat(titles(java.posts().all())).containsExactly("Engines");
        assertThat(Post.query().has("tags", ">", 1).withCount("tags").sole().countOf("tags"))
                .isEqualTo(2);
        assertThat(engines.tags().detach(List.of())).isZero();
        assertThat(engines.tags().detach()).isEqualTo(2);
        assertThat(DB.table("post_tag").count()).isOne();
    }

    @Test
    void aPivotModelHasFieldsAndKeepsToItsConditions() {
        Tag java = Tag.named("java");
        engines.tags().attach(Tag.named("unweighted"));
        engines.weightedTags().attach(java, Map.of("weight", "4"));
        looms.weightedTags().attach(java, Map.of("weight", 1));

        Tagging tagging = engines.weightedTags().all().sole().pivot(Tagging.class);
        tagging.weight++;
        tagging.save();

        assertThat(DB.table("post_tag").orderBy("weight").pluck("weight")).containsExactly(0L, 1L, 5L);
        assertThat(engines.weightedTags().sync(List.of()).detached()).hasSize(1);
        assertThat(engines.tags().all().pluck("name")).containsExactly("unweighted");
    }

    @Test
    void polymorphicRelationsGoByTheMorphMap() {
        Models.morphMap(Map.of("App\\Models\\Post", Post.class));
        Image cover = engines.images().create(Map.of("path", "a"));
        Image face = ada.portrait().create(Map.of("path", "b"));
        Image.query().create(Map.of("path", "c"));

        assertThat(cover.id.version()).isEqualTo(7);
        assertThat(DB.table("images").orderBy("path").pluck("subject_type"))
                .containsExactly("App\\Models\\Post", Author.class.getName(), null);
        assertThat(queries(() -> assertThat(Image.query()
                                .with("subject.labels")
                                .orderBy("path")
                                .get())
                        .extracting(image -> String.valueOf(image.subject().get()))
                        .containsExactly(engines.toString(), ada.toString(), "null")))
                .isEqualTo(5);
        assertThat(face.subject().is(ada)
                        && ada.portrait().is(face)
                        && ada.portrait().isNot(cover))
                .isTrue();
        assertThat(Image.query()
                        .whereHasMorph("subject", List.of(Post.class), post -> post.where("votes", 7))
                        .pluck("path"))
                .containsExactly("a");
        assertThat(Image.query().whereMorphedTo("subject", ada).pluck("path")).containsExactly("b");

        face.subject().associate(looms);
        face.save();

        assertThat(face.fresh().subject().get(Post.class).title).isEqualTo("Looms");
        assertThat(ada.portrait().get()).isNull();

        DB.table("images").update(Map.of("subject_type", "java.lang.Thread"));

        assertThatIllegalStateException()
                .isThrownBy(() -> face.fresh().subject().get())
                .withMessageContaining("names no model");
    }

    @Test
    void polymorphicPivotsKeepTypesApart() {
        Tag java = Tag.named("java");
        Post twin = Post.query().forceCreate(Map.of("id", 5_000, "title", "Twin"));
        Author other = Author.query().forceCreate(Map.of("id", 5_000, "name", "Twin"));
        twin.labels().attach(java);
        other.labels().attach(java);

        other.labels().sync(List.of());

        assertThat(twin.labels().count()).isOne();
        assertThat(other.labels().exists()).isFalse();
        assertThat(titles(java.labelledPosts().all())).containsExactly("Twin");
    }

    private static List<String> names(ModelQuery<Author> query) {
        return query.orderBy("name").pluck("name", String.class);
    }
}

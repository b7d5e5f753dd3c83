package io.github.laravelspring.eloquent;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.database.DB;
import io.github.laravelspring.eloquent.blog.Author;
import io.github.laravelspring.eloquent.blog.Post;
import io.github.laravelspring.eloquent.blog.Tag;
import io.github.laravelspring.support.Str;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FactoryTest extends BlogTest {

    private static final AuthorFactory AUTHORS = new AuthorFactory();
    private static final PostFactory POSTS = new PostFactory();
    private static final TagFactory TAGS = new TagFactory();

    @Test
    void statesAndSequencesLayerOverTheDefinition() {
        ModelCollection<Post> posts = POSTS.pinned()
                .sequence(List.of(Map.of("votes", 1), Map.of("votes", 2)))
                .count(3)
                .create(Map.of("title", "Same"));

        assertThat(posts).extracting("votes").containsExactly(1, 2, 1);
        assertThat(Post.query().where("is_pinned", true).where("title", "Same").count())
                .isEqualTo(3);
        assertThat(Author.query().count()).isEqualTo(3);
        assertThat(POSTS.make()).extracting("isPinned", "id").containsExactly(false, 0L);
        assertThat(POSTS.trashed().create().trashed()).isTrue();
    }

    @Test
    void childrenAndPivotsAreCreatedWithoutSpareOwners() {
        Author author = AUTHORS.has(POSTS.hasAttached(TAGS.count(2), Map.of("weight", 4), "tags")
                        .count(2))
                .create();

        assertThat(Author.query().count()).isOne();
        assertThat(author.posts().count()).isEqualTo(2);
        assertThat(DB.table("post_tag").pluck("weight")).containsExactly(4L, 4L, 4L, 4L);
    }

    @Test
    void aBatchSharesItsParentOrARecycledOne() {
        POSTS.forParent(AUTHORS.state(Map.of("name", "Ada"))).count(2).create();
        Author ada = Author.query().sole();
        POSTS.forParent(ada).create();
        POSTS.recycle(ada).count(2).create();
        POSTS.create(Map.of("authorId", ada));

        assertThat(Author.query().count()).isOne();
        assertThat(ada.posts().count()).isEqualTo(6);
    }

    @Test
    void callbacksOfTheFactoryAndOfTheCallRun() {
        List<Integer> keys = new ArrayList<>();

        Tag tag = TAGS.afterCreating(created -> keys.add(created.id)).create(Map.of("name", "LOUD"));

        assertThat(tag.fresh().name).isEqualTo("loud");
        assertThat(keys).containsExactly(tag.id);
    }

    static class AuthorFactory extends Factory<Author, AuthorFactory> {

        @Override
        protected Map<String, ?> definition() {
            return Map.of("name", Str.random());
        }
    }

    static class PostFactory extends Factory<Post, PostFactory> {

        @Override
        protected Map<String, ?> definition() {
            return Map.of("title", FakeData.fake().lorem().sentence(), "author_id", AUTHORS);
        }

        PostFactory pinned() {
            return state(Map.of("is_pinned", true));
        }
    }

    static class TagFactory extends Factory<Tag, TagFactory> {

        @Override
        protected Map<String, ?> definition() {
            return Map.of("name", Str.random());
        }

        @Override
        protected TagFactory configure() {
            return afterMaking(tag -> tag.name = Str.lower(tag.name));
        }
    }
}

package io.github.laravelspring.eloquent;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.console.Artisan;
import io.github.laravelspring.database.DB;
import io.github.laravelspring.eloquent.blog.Author;
import io.github.laravelspring.eloquent.blog.Post;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;

class ModelCommandsTest extends BlogTest {

    @Override
    protected Class<?>[] configurations() {
        return Stream.concat(Stream.of(super.configurations()), Stream.of(BlogPackage.class))
                .toArray(Class<?>[]::new);
    }

    @Test
    void pruneFindsTheModelsAndCanPretendOrLeaveSomeOut() {
        Post post = Author.named("Ada").writes("stale");
        post.comments().create(Map.of("body", "spam"));
        post.delete();

        assertThat(Artisan.call("model:prune", "--pretend").output())
                .contains("Comment: 1 would be pruned", "Post: 1 would be pruned");
        assertThat(Artisan.call("model:prune", "--except=Post").output())
                .contains("Comment: 1 pruned")
                .doesNotContain("Post");
        assertThat(DB.table("posts").count()).isOne();
        assertThat(Artisan.call("model:prune", "--model=Post").output())
                .contains("Post: 1 pruned")
                .doesNotContain("Comment");
        assertThat(DB.table("posts").count()).isZero();
    }

    @Test
    void showListsColumnsAndRelationsAndSuggestsAName() {
        assertThat(Artisan.call("model:show", "Post").output())
                .contains("Table posts", "is_pinned", "HasMany<Comment>");
        assertThat(Artisan.call("model:show", "Pots").errorOutput()).contains("Did you mean 'Post'");
    }

    @AutoConfigurationPackage(basePackageClasses = Post.class)
    static class BlogPackage {}
}

package io.github.laravelspring.routing;

import static io.github.laravelspring.Helpers.map;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.database.DB;
import io.github.laravelspring.database.schema.Schema;
import io.github.laravelspring.eloquent.HasMany;
import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.eloquent.Models;
import io.github.laravelspring.eloquent.SoftDeletes;
import io.github.laravelspring.eloquent.attributes.WithoutTimestamps;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.testsupport.Browser;
import io.github.laravelspring.testsupport.DatabaseApp;
import io.github.laravelspring.testsupport.OnTomcat;
import io.github.laravelspring.testsupport.TestDatabase;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

class ModelBindingTest extends OnTomcat {

    @Override
    protected List<Class<?>> sources() {
        return List.of(DatabaseApp.Database.class, Setup.class, Annotated.class);
    }

    @Override
    protected List<String> settings() {
        return List.of(TestDatabase.SQLITE.create());
    }

    @BeforeAll
    void fill() {
        Schema.create("authors", table -> table.id());
        Schema.create("posts", table -> {
            table.id();
            table.foreignId("author_id");
            table.string("slug");
            table.softDeletes();
        });
        DB.statement("insert into authors values (1), (2)");
        DB.statement(
                "insert into posts values (1, 1, 'first', null), (2, 2, 'second', null), (3, 1, 'gone', '2030-01-01 00:00:00')");
    }

    @ParameterizedTest
    @CsvSource({
        "/posts/1, first",
        "/posts/9, 404",
        "/posts/1abc, 404",
        "/posts/3, 404",
        "/trashed/3, gone",
        "/by-slug/second, second",
        "/authors/1/posts/first, first",
        "/authors/1/posts/second, 404",
        "/loose/1/second, second",
        "/scoped/1/2, 404",
        "/scoped/2/2, second",
        "/missing/9, no such post",
        "/explicit/2, second",
        "/custom/FIRST, first",
        "/custom/none, 404",
        "/lambda/1/first, first",
        "/lambda/1/second, 404",
        "/colours/red, RED",
        "/colours/pink, 404",
        "/optional, none",
        "/optional/1, first",
        "/nested/1/posts/2, 404",
        "/nested/2/posts/second, second",
        "/annotated/1, first",
        "/annotated/9, 404",
        "/annotated/1/first, first",
        "/annotated/1/second, 404",
        "/variable/2, second"
    })
    void binds(String path, String outcome) {
        Browser.Page page = browser.get(path);
        assertThat(page.status() == 200 ? page.body() : String.valueOf(page.status()))
                .isEqualTo(outcome);
    }

    @Test
    void aLambdaCannotSkipTheScopeByIgnoringTheParent() {
        assertThat(browser.get("/careless/1/second").status()).isEqualTo(500);
    }

    @Test
    void modelsBecomeTheirKeysOrBindingColumns() {
        Post post = Models.of(Post.class).query().findOrFail(2);
        Author author = Models.of(Author.class).query().findOrFail(2);
        assertThat(URL.relativeRoute("author.post", author, post, map("other", post, "colour", Colour.RED)))
                .isEqualTo("/authors/2/posts/second?other=2&colour=RED");
        assertThat(URL.relativeRoute("annotated", author, post)).isEqualTo("/annotated/2/second");
        assertThat(URL.action(Posts.class, "show", post)).isEqualTo("http://localhost/posts/2");
    }

    enum Colour {
        RED
    }

    @WithoutTimestamps
    static class Author extends Model<Author> {
        Long id;

        public HasMany<Post> posts() {
            return hasMany(Post.class);
        }
    }

    @WithoutTimestamps
    static class Post extends Model<Post> implements SoftDeletes {
        Long id;
        Long authorId;
        String slug;
        Instant deletedAt;
    }

    static class Posts {

        String show(Post post) {
            return post.slug;
        }

        String ofAuthor(Author author, Post post) {
            return post.slug;
        }

        String colour(Colour colour) {
            return colour.name();
        }

        String optional(Optional<Post> post) {
            return post.map(found -> found.slug).orElse("none");
        }
    }

    static class AuthorPosts {
        String show(Author nested, Post post) {
            return post.slug;
        }
    }

    static class Setup implements Routes.Web {

        @Override
        public void define() {
            Route.model("entry", Post.class);
            Route.bind(
                    "shouted",
                    text -> Models.of(Post.class)
                            .query()
                            .where("slug", Str.lower(text))
                            .firstOrFail());
            Route.controller(Posts.class).group(() -> {
                Route.get("posts/{post}", "show");
                Route.get("trashed/{post}", "show").withTrashed();
                Route.get("by-slug/{post:slug}", "show");
                Route.get("authors/{author}/posts/{post:slug}", "ofAuthor").name("author.post");
                Route.get("loose/{author}/{post:slug}", "ofAuthor").withoutScopedBindings();
                Route.get("scoped/{author}/{post}", "ofAuthor").scopeBindings();
                Route.get("missing/{post}", "show").missing(request -> "no such post");
                Route.get("custom/{shouted}", "show");
                Route.get("colours/{colour}", "colour");
                Route.get("optional/{post?}", "optional");
            });
            Route.resource("nested.posts", AuthorPosts.class).only("show").scoped(Map.of("post", "slug"));
            Route.get("explicit/{entry}", request -> ((Post) request.routeParameter("entry")).slug);
            Route.get("lambda/{author}/{post:slug}", request -> {
                request.routeParameter("author", Author.class);
                return request.routeParameter("post", Post.class).slug;
            });
            Route.get("careless/{author}/{post:slug}", request -> request.routeParameter("post", Post.class).slug);
        }
    }

    @RestController
    static class Annotated {

        @GetMapping("/annotated/{post}")
        String show(Post post) {
            return post.slug;
        }

        @GetMapping(path = "/annotated/{author:\\d+}/{post}", name = "annotated")
        String ofAuthor(Author author, @RouteKey("slug") Post post) {
            return post.slug;
        }

        @GetMapping("/variable/{id}")
        String variable(@PathVariable("id") Post post) {
            return post.slug;
        }
    }
}

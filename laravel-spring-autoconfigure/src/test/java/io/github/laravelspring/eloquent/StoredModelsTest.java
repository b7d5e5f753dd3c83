package io.github.laravelspring.eloquent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.laravelspring.cache.Cache;
import io.github.laravelspring.cache.autoconfigure.LaravelCacheAutoConfiguration;
import io.github.laravelspring.database.DB;
import io.github.laravelspring.database.Row;
import io.github.laravelspring.eloquent.blog.Author;
import io.github.laravelspring.eloquent.blog.Invoice;
import io.github.laravelspring.eloquent.blog.Post;
import io.github.laravelspring.eloquent.blog.Tag;
import io.github.laravelspring.foundation.codec.ValueCodec;
import io.github.laravelspring.foundation.codec.ValueCodecException;
import io.github.laravelspring.pagination.CursorPaginator;
import io.github.laravelspring.pagination.LengthAwarePaginator;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.util.StringUtils;

class StoredModelsTest extends BlogTest {

    @Override
    protected Class<?>[] configurations() {
        return Stream.concat(Stream.of(super.configurations()), Stream.of(LaravelCacheAutoConfiguration.class))
                .toArray(Class<?>[]::new);
    }

    @Override
    protected String[] settings() {
        return StringUtils.addStringToArray(super.settings(), "laravel.codec.packages=" + Post.class.getPackageName());
    }

    @Test
    void aResultComesBackWithItsRelationsPivotsAndCountsAndNoQuery() {
        Post post = Author.named("Ada").writes("Engines");
        post.tags().attach(Tag.named("steam"), Map.of("weight", 4));
        ModelCollection<Post> original =
                Post.query().with("author", "tags").withCount("tags").get();

        assertThat(queries(() -> {
                    ModelCollection<Post> cached = throughCache(original);
                    Post first = cached.get(0);
                    assertThat(first).isNotSameAs(original.get(0));
                    assertThat(first.toJson()).isEqualTo(original.get(0).toJson());
                    assertThat(first.countOf("tags")).isOne();
                    assertThat(first.isClean()).isTrue();
                    assertThat(throughCache(first.tags().all().get(0).pivot()).get("weight", Integer.class))
                            .isEqualTo(4);
                }))
                .isZero();
    }

    @Test
    void unsavedChangesKeepTheirOriginalsAndCanBeSaved() {
        Author ada = Author.named("Ada");
        ada.forceFill(Map.of("settings", Map.of("theme", "dark"))).save();
        long firstKey = ada.id;
        ada.id += 1_000;
        ada.settings.put("theme", "light");

        Author cached = throughCache(ada);

        assertThat(cached.getDirty()).containsOnlyKeys("id", "settings");
        assertThat(cached.getOriginal())
                .containsEntry("id", firstKey)
                .containsEntry("settings", Map.of("theme", "dark"));
        cached.save();
        assertThat(Author.query().sole().id).isEqualTo(firstKey + 1_000);
    }

    @Test
    void whatIsHiddenStaysHiddenAndWhatIsEncryptedStaysEncrypted() {
        Author ada = Author.query()
                .create(Map.of("name", "Ada", "password", "secret"))
                .makeHidden("name");
        Invoice invoice = Invoice.query().create(Map.of("card", Map.of("number", "4242424242")));

        assertThat(throughCache(ada).toMap()).doesNotContainKeys("name", "password");
        assertThat(throughCache(ada).password).isEqualTo(ada.password);
        assertThat(context.getBean(ValueCodec.class).encode(invoice)).doesNotContain("4242424242");
        assertThat(throughCache(invoice).card).isEqualTo(invoice.card);
    }

    @Test
    void aModelThatNoLongerFitsItsClassIsACodecError() {
        ValueCodec codec = context.getBean(ValueCodec.class);
        String stored = codec.encode(Author.named("Ada").writes("Engines")).replace("draft", "retired");

        assertThatExceptionOfType(ValueCodecException.class)
                .isThrownBy(() -> codec.decode(stored))
                .withMessageContaining("retired");
    }

    @Test
    void rowsAndPagesComeBackToo() {
        Author ada = Author.named("Ada");
        ada.writes("First");
        ada.writes("Second");

        Row row = throughCache(DB.table("authors").get()).get(0);
        LengthAwarePaginator<Post> page = Post.query().orderBy("id").paginate(1).appends("q", "x");
        CursorPaginator<Post> cursorPage = Post.query().cursorPaginate(1);

        assertThat(row.get("created_at", Instant.class)).isEqualTo(START);
        assertThat(titles(throughCache(page))).containsExactly("First");
        assertThat(throughCache(page).nextPageUrl()).isEqualTo("/?q=x&page=2");
        assertThat(throughCache(Post.query().simplePaginate(1)).hasMorePages()).isTrue();
        assertThat(throughCache(cursorPage).nextPageUrl()).isEqualTo(cursorPage.nextPageUrl());
    }

    private static <T> T throughCache(T value) {
        Cache.forever("value", value);
        return Cache.rememberForever("value", () -> {
            throw new AssertionError("The cache could not read its value.");
        });
    }
}

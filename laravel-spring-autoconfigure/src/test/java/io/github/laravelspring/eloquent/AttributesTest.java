package io.github.laravelspring.eloquent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import io.github.laravelspring.database.DB;
import io.github.laravelspring.eloquent.blog.Author;
import io.github.laravelspring.eloquent.blog.Invoice;
import io.github.laravelspring.eloquent.blog.Post;
import io.github.laravelspring.eloquent.blog.Tag;
import io.github.laravelspring.eloquent.blog.Tagging;
import io.github.laravelspring.encryption.Crypt;
import io.github.laravelspring.hashing.Hash;
import io.github.laravelspring.support.internal.Members;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.json.JsonMapper;

class AttributesTest extends BlogTest {

    @Test
    void everyCastComesBackAndShowsAsLaravelDoes() {
        Invoice invoice = invoice().fresh();

        assertThat(invoice.lines).containsExactly(new Invoice.Line("茶/tea", 2));
        assertThat(invoice.scan).containsExactly(1, -1);
        assertThat(invoice.tip).isEqualTo(new Invoice.Cents(150));
        assertThat(invoice.isClean()).isTrue();
        assertThat(invoice.toMap())
                .containsEntry("total", "12.50")
                .containsEntry("due_on", "2031-03-01T00:00:00.000000Z")
                .containsEntry("issued", "2031-02-03T04:05:06.000000Z")
                .containsEntry("card", Map.of("number", "4242-4242"));
        assertThat(DB.table("bills").value("issued")).isEqualTo(START.getEpochSecond());
        assertThat(Crypt.decryptString(DB.table("bills").value("card", String.class)))
                .isEqualTo("{\"number\":\"4242-4242\"}");
    }

    @Test
    void changesInsideValuesAreSeen() {
        Invoice invoice = invoice().fresh();

        invoice.lines.add(new Invoice.Line("jam", 1));
        invoice.scan[0] = 9;
        invoice.card.put("cvc", "1");
        invoice.total = new BigDecimal("12.5000");

        assertThat(invoice.getDirty()).containsOnlyKeys("lines", "scan", "card");
        assertThat((List<?>) invoice.getOriginal("lines")).hasSize(1);
        assertThat(invoice.save() && invoice.isClean()).isTrue();
        assertThat(invoice.fresh().card).containsKey("cvc");
    }

    @Test
    void passwordsAreHashedOnceAndHiddenUnderAnyMapper() {
        Author author = Author.named("Ada");
        author.password = "secret";
        author.save();
        String hash = author.password;
        author.update(Map.of("password", hash));
        JsonMapper nosy = JsonMapper.builder()
                .changeDefaultVisibility(visibility -> visibility.with(JsonAutoDetect.Visibility.ANY))
                .propertyNamingStrategy(PropertyNamingStrategies.UPPER_CAMEL_CASE)
                .build();

        assertThat(Hash.check("secret", author.fresh().password)).isTrue();
        assertThat(nosy.writeValueAsString(List.of(author)))
                .isEqualTo(
                        "[{\"id\":%d,\"name\":\"Ada\",\"created_at\":\"%2$s\",\"updated_at\":\"%2$s\",\"initial\":\"A\"}]"
                                .formatted(author.id, "2031-02-03T04:05:06.000000Z"));
        assertThat(author.makeVisible("password").makeHidden("createdAt").toMap())
                .containsEntry("password", hash)
                .doesNotContainKey("created_at");
    }

    @Test
    void aValueThatDoesNotFitNamesModelColumnAndValue() {
        Post post = Post.query().create(Map.of("title", "Odd"));
        DB.table("posts").update(Map.of("status", "archived"));

        assertThatExceptionOfType(AttributeCastException.class)
                .isThrownBy(post::fresh)
                .withMessageContainingAll("Post", "'status'", "'archived'");
        assertThatThrownBy(() -> post.fill(Map.of("votes", "1.5"))).hasMessageContainingAll("Post", "'votes'", "'1.5'");
        assertThatThrownBy(() -> post.fill(Map.of("votes", 1L << 40))).isInstanceOf(AttributeCastException.class);
        assertThatThrownBy(() -> post.fill(Map.of("title", List.of("a")))).isInstanceOf(AttributeCastException.class);
        assertThatThrownBy(() -> post.setAttribute("votes", null)).hasMessageContaining("null does not fit");
    }

    @Test
    void noSpellingOfAGuardedColumnFillsIt() {
        for (String spelling : List.of(
                "is_pinned",
                "isPinned",
                "IS_PINNED",
                "Is_Pinned",
                "posts.is_pinned",
                "is_pinned->x",
                "is_pinned ",
                "`is_pinned`")) {
            Post post = Post.query().create(Map.of("title", "Plain", spelling, true));

            assertThat(post.fresh().isPinned).as(spelling).isFalse();
        }
        assertThat(JsonMapper.shared().readValue("{\"title\":\"Sent\",\"isPinned\":true}", Post.class))
                .extracting("title", "isPinned")
                .containsExactly("Sent", false);
    }

    @Test
    void onlyListedKeysInsideJsonAreFilled() {
        Author author = Author.query().forceCreate(Map.of("name", "Ada", "settings", Map.of("admin", false)));

        author.update(Map.of("settings->theme->colour", "teal", "settings->admin", true, "settings", Map.of()));

        assertThat(author.fresh().settings).isEqualTo(Map.of("admin", false, "theme", Map.of("colour", "teal")));
    }

    @Test
    void discardingCanBeAnError() {
        assertThatThrownBy(() -> new Tagging().fill(Map.of("weight", 1))).isInstanceOf(MassAssignmentException.class);
        assertThat(new Tag().fill(Map.of("id", 5)).id).isNull();

        Model.preventSilentlyDiscardingAttributes(true);

        assertThatThrownBy(() -> new Tag().fill(Map.of("id", 5))).hasMessageContainingAll("Tag", "[id]");
    }

    @Test
    void templatesAndCollectionsReadColumnsRelationsAndCounts() {
        Author.named("Ada").writes("Read");

        ModelCollection<Post> posts = Post.query().withCount("comments").get();

        assertThat(posts.pluck("author.initial")).containsExactly("A");
        assertThat(Members.read(posts.get(0), "created_at")).isEqualTo(START);
        assertThat(Members.read(posts.get(0), "comments_count")).isEqualTo(0L);
    }

    @Test
    void aModelSurvivesAsPlainDataWithItsRelationsAndUnsavedChanges() {
        Post post = Author.named("Ada").writes("Cached");
        post.tags().attach(Tag.named("java"), Map.of("weight", 3));
        post.refresh().load("author", "tags").votes = 8;
        Invoice invoice = invoice();

        Post restored = throughJson(post, Post.class);

        assertThat(queries(() -> assertThat(restored.toMap()).isEqualTo(post.toMap())))
                .isZero();
        assertThat(restored.getDirty()).isEqualTo(Map.of("votes", 8));
        assertThat(restored.tags().all().get(0).pivot().delete()).isTrue();
        assertThat(throughJson(invoice, Invoice.class).toJson()).isEqualTo(invoice.toJson());
        assertThat(Models.dehydrate(invoice).toString()).doesNotContain("4242-4242");
    }

    @SuppressWarnings("unchecked")
    private static <M extends Model<?>> M throughJson(M model, Class<M> type) {
        return Models.hydrate(type, (Map<String, ?>) JsonMapper.shared()
                .readValue(JsonMapper.shared().writeValueAsString(Models.dehydrate(model)), Map.class));
    }

    private static Invoice invoice() {
        return Invoice.query()
                .create(Map.of(
                        "lines",
                        List.of(Map.of("item", "茶/tea", "quantity", "2")),
                        "due_on",
                        "2031-03-01",
                        "scan",
                        new byte[] {1, -1},
                        "total",
                        "12.495",
                        "card",
                        Map.of("number", "4242-4242"),
                        "tip",
                        "150"));
    }
}

package io.github.laravelspring.testing;

import static io.github.laravelspring.Helpers.map;
import static io.github.laravelspring.Helpers.now;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.mock.web.MockMultipartFile;

@LaravelTest
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class TestClientTest {

    private static final Shop.Customer ADA = new Shop.Customer(1, "Ada");

    @Autowired
    TestClient client;

    @Test
    @Order(1)
    void carriesTheUserSessionAndCookies() {
        Time.travelTo(Instant.EPOCH);
        client.actingAs(ADA)
                .withSession(map("cart", 3))
                .withCookie("theme", "dark")
                .getJson("/me")
                .assertOk()
                .assertJson(map("user", map("name", "Ada"), "cart", 3L))
                .assertJsonPath("theme", "dark")
                .assertJsonPath("prices.*.tea", List.of(2))
                .assertJsonFragment(map("tea", 2))
                .assertJsonMissing(map("tea", 3))
                .assertJsonMissingPath("user.password")
                .assertJsonCount(1, "prices");
    }

    @Test
    @Order(2)
    void forgetsThemAndTheTimeAfterEachTest() {
        assertThat(now()).isAfter(Instant.EPOCH);
        client.getJson("/me").assertUnauthorized();
        client.actingAs(ADA).getJson("/me").assertJsonPath("cart", null).assertJsonPath("theme", null);
    }

    @Test
    void followsAFormThroughFailureAndSuccess() {
        client.from("/form")
                .post("/orders", map("note", "x"))
                .assertRedirect("/form")
                .assertInvalid("item")
                .assertSessionHasInput("note", "x");
        client.postJson("/orders", map()).assertUnprocessable().assertInvalid("item");
        client.post("/orders", map("item", "tea"))
                .assertValid()
                .assertRedirectToRoute("form")
                .assertSessionHas("status", "ordered")
                .assertCookie("last", "tea")
                .followRedirects()
                .assertViewIs("shop")
                .assertViewHas("title", "Tom & Co")
                .assertSeeInOrder("Tom & Co", "ordered")
                .assertSeeText("Item: ordered")
                .assertDontSee("<h1>");
    }

    @Test
    void uploadsFiles() {
        client.post(
                        "/orders",
                        map("item", "tea", "receipt", new MockMultipartFile("any", "r.txt", "text/plain", new byte[] {65
                        })))
                .assertSessionHas("status", "with receipt");
    }

    @Test
    void assertionsFailWhenTheyShould() {
        TestResponse page = client.get("/form");
        TestResponse json = client.actingAs(ADA).getJson("/me");
        List<Runnable> wrong = List.of(
                page::assertRedirect,
                page::assertNotFound,
                () -> page.assertSee("Jerry"),
                () -> page.assertDontSee("Tom"),
                () -> page.assertViewIs("other"),
                () -> page.assertViewHas("other"),
                () -> page.assertSessionHas("other"),
                page::assertSessionHasErrors,
                page::json,
                () -> page.assertCookie("last", "tea"),
                () -> page.assertDownload("a"),
                () -> json.assertJsonPath("user.id", "1"),
                () -> json.assertJson(map("user", map("age", null))),
                () -> json.assertExactJson(map()),
                () -> json.assertJsonCount(0, "theme"),
                () -> json.assertJsonMissingPath("cart"));
        assertThat(wrong)
                .allSatisfy(assertion ->
                        assertThatExceptionOfType(AssertionError.class).isThrownBy(assertion::run));
        assertThatThrownBy(() -> client.get("/broken").assertOk()).hasRootCauseMessage("the cause");
    }
}

package io.github.laravelspring.twin;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.console.Artisan;
import io.github.laravelspring.database.DB;
import io.github.laravelspring.database.schema.Schema;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.testsupport.Browser;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.context.ConfigurableApplicationContext;

/** A Laravel application and its Java twin, as one browser meets them behind one proxy. */
class LaravelTwinTest {

    private static final String SITE = "https://shop.test";

    private static LaravelShop laravel;
    private static ConfigurableApplicationContext spring;

    private final String email = Str.random(8) + "@shop.test";
    private Browser browser;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        laravel = new LaravelShop(folder);
        spring = JavaShop.start(folder);
    }

    @AfterAll
    static void stop() {
        if (spring != null) {
            spring.close();
        }
        if (laravel != null) {
            laravel.close();
        }
    }

    @BeforeEach
    void openBrowser() {
        browser = new Browser(spring)
                .header("X-Forwarded-Host", "shop.test")
                .header("X-Forwarded-Proto", "https")
                .header("X-Forwarded-Port", "443");
    }

    @ParameterizedTest
    @EnumSource
    void aPasswordALoginAndALogoutHoldOnTheOtherSide(Side side) {
        register(side.other());
        assertThat(post(side, "/login", "email=" + email + "&password=wrong").status())
                .isEqualTo(401);

        login(side, false);
        assertThat(home(side.other())).contains("Signed in: " + email);

        post(side.other(), "/logout", "");
        assertThat(home(side)).contains("訪客");
    }

    @ParameterizedTest
    @EnumSource
    void rememberMeHoldsOnTheOtherSide(Side side) {
        register(side);
        login(side, true);

        assertThat(browser.cookies.remove("tea_shop_session")).isNotNull();

        assertThat(home(side.other())).contains("Signed in: " + email);
    }

    @ParameterizedTest
    @EnumSource
    void bothRenderTheSamePageFromARowThatOneWrote(Side side) {
        register(side);
        login(side, false);

        post(side, "/teas", "name=烏龍<i>&price=1250.5&organic=1&notes[]=honey&notes[]=蘭&supplier=Lin+" + side);

        assertThat(home(side.other()))
                .contains("已加入 烏龍&lt;i&gt;。", "1250.50; honey, 蘭; Lin " + side + "; " + email, "有機", "+08:00");
        assertThat(home(Side.JAVA)).isEqualTo(home(Side.PHP));
        assertThat(DB.table("teas").where("supplier", "like", "Lin%").count()).isZero();
    }

    @Test
    void bothRenderTheSameValidationErrors() {
        register(Side.PHP);
        login(Side.PHP, false);

        post(Side.PHP, "/teas", "price=dear");
        String fromPhp = home(Side.PHP);
        post(Side.JAVA, "/teas", "price=dear");

        assertThat(home(Side.JAVA)).contains("value=\"dear\"", "價格 不是數字。").isEqualTo(fromPhp);
    }

    @ParameterizedTest
    @EnumSource
    void aFormThatFailedOnOneSideIsShownWithItsErrorsOnTheOther(Side side) {
        register(side);
        login(side, false);

        post(side, "/teas", "price=dear");

        assertThat(home(side.other())).contains("value=\"dear\"", "價格 不是數字。");
    }

    @ParameterizedTest
    @EnumSource
    void aSignedUrlHoldsOnTheOtherSide(Side side) {
        String link = get(side, "/link").body();
        assertThat(link).startsWith(SITE);
        String path = Str.after(link, SITE);

        assertThat(get(side.other(), path).body()).isEqualTo("青 1");
        assertThat(get(side.other(), path.replace("from=a", "from=b")).status()).isEqualTo(403);
    }

    @Test
    void eachRunsItsOwnJobsAndHasItsOwnCache() {
        home(Side.PHP);
        post(Side.PHP, "/restock", "");
        post(Side.JAVA, "/restock", "");

        assertThat(Artisan.call("queue:work --stop-when-empty").successful()).isTrue();
        assertThat(get(Side.JAVA, "/restocked").body()).isEqualTo("by Java");
        assertThat(get(Side.PHP, "/restocked").body()).isEqualTo("not yet");

        post(Side.JAVA, "/restock", "");
        laravel.artisan("queue:work --stop-when-empty --sleep=0");
        assertThat(DB.table("spring_jobs").count()).isOne();
        assertThat(Artisan.call("cache:clear").successful()).isTrue();
        assertThat(get(Side.PHP, "/restocked").body()).isEqualTo("by PHP");
    }

    @Test
    void eachKeepsToItsOwnMigrations() {
        assertThat(laravel.artisan("migrate:status"))
                .contains("create_shop_tables")
                .doesNotContain("Reviews");
        assertThat(Artisan.call("migrate:fresh").errorOutput()).contains("laravel.shared-with-php");
        assertThat(Schema.hasTable("reviews")).isTrue();

        assertThat(Artisan.call("migrate:reset").successful()).isTrue();

        assertThat(Schema.getTableListing()).contains("teas", "jobs").doesNotContain("reviews");
        assertThat(DB.table("migrations").count()).isOne();
        assertThat(Artisan.call("migrate").successful()).isTrue();
    }

    @Test
    void maintenanceModeHoldsOnTheOtherSide() {
        laravel.artisan("down --retry=30");
        try {
            assertThat(get(Side.JAVA, "/").header("Retry-After")).isEqualTo("30");
        } finally {
            Artisan.call("up");
        }
        assertThat(get(Side.PHP, "/").status()).isEqualTo(200);
    }

    private void register(Side side) {
        home(side);
        assertThat(post(side, "/register", "email=" + email + "&password=茶+time")
                        .location())
                .isEqualTo(SITE);
    }

    private void login(Side side, boolean remember) {
        assertThat(post(side, "/login", "email=" + email + "&password=茶+time&remember=" + remember)
                        .location())
                .isEqualTo(SITE);
    }

    private String home(Side side) {
        Browser.Page page = get(side, "/");
        assertThat(page.status()).as(page.body()).isEqualTo(200);
        // Later versions of Laravel give the CSRF field this attribute too.
        return page.body().replace(" autocomplete=\"off\"", "");
    }

    private Browser.Page get(Side side, String path) {
        return browser.get(rootOf(side) + path);
    }

    private Browser.Page post(Side side, String path, String form) {
        return browser.post(rootOf(side) + path, form);
    }

    private String rootOf(Side side) {
        return side == Side.PHP ? laravel.root() : browser.root();
    }

    enum Side {
        PHP,
        JAVA;

        Side other() {
            return this == PHP ? JAVA : PHP;
        }
    }
}

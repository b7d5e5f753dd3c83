package io.github.laravelspring.broadcasting;

import static io.github.laravelspring.Helpers.redirect;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.auth.AuthManager;
import io.github.laravelspring.auth.GateResponse;
import io.github.laravelspring.broadcasting.fixtures.BroadcastApp;
import io.github.laravelspring.broadcasting.fixtures.Listener;
import io.github.laravelspring.broadcasting.fixtures.Post;
import io.github.laravelspring.console.Artisan;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.routing.Route;
import io.github.laravelspring.routing.Routes;
import io.github.laravelspring.testsupport.Browser;
import io.github.laravelspring.testsupport.DatabaseApp;
import io.github.laravelspring.testsupport.OnTomcat;
import io.github.laravelspring.testsupport.TestDatabase;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.util.StringUtils;

class ChannelAuthorizationTest extends OnTomcat {

    record PostChannel(Application application) {
        boolean join(Listener user, Post post) {
            return application != null && post.authorId == user.id();
        }
    }

    static class Channels implements Routes.Web {

        Channels(AuthManager guards) {
            guards.viaRequest("staff", request -> request.header("X-Staff"));
        }

        @Override
        public void define() {
            Route.bind("day", text -> text.equals("first") ? DayOfWeek.MONDAY : null);
            Broadcast.channel("posts.{post}", PostChannel.class);
            Broadcast.channel("rota.{day}.{shift}", (Listener user, DayOfWeek day, Integer shift) -> shift == 2);
            Broadcast.channel("staff", (String name) -> true).guards("staff", "web");
            Broadcast.channel("gate", (Listener user) -> GateResponse.deny());
            Broadcast.channel("optional", (Listener user) -> Optional.empty());
            Broadcast.channel("nothing", (Listener user) -> null);
            Route.get("flash", request -> redirect("/status").with("status", "Saved"));
            Route.get("status", request -> String.valueOf(request.session().get("status")));
        }
    }

    @Override
    protected List<Class<?>> sources() {
        return List.of(DatabaseApp.Database.class, BroadcastApp.class, Channels.class);
    }

    @Override
    protected List<String> settings() {
        return BroadcastApp.settings(StringUtils.concatenateStringArrays(TestDatabase.SQLITE.create(), new String[] {
            "laravel.auth.guards.staff.driver=staff", "laravel.broadcasting.websocket.enabled=true"
        }));
    }

    @BeforeAll
    void createPost() {
        Post.createTable();
        Post.create("First");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            private-inbox.1,                  200
            private-inbox.2,                  403
            private-inbox.one,                403
            private-inbox.1.more,             403
            private-inboxX1,                  403
            private-private-inbox.1,          403
            private-posts.1,                  200
            private-posts.99,                 403
            private-posts.x,                  403
            private-rota.first.2,             200
            private-rota.first.3,             403
            private-rota.MONDAY.2,            403
            private-App.Fixtures.Listener.1,  200
            private-App.Fixtures.Listener.2,  403
            presence-App.Fixtures.Listener.1, 403
            private-App.Fixtures.Post.1,      403
            private-staff,                    403
            private-gate,                     403
            presence-optional,                403
            presence-nothing,                 403
            private-unknown,                  403
            presence-room.a:b,                400
            '',                               400
            """)
    void theCallbackDecides(String channel, int status) {
        browser.header("X-User", "1");

        assertThat(ask("1.2", channel).status()).isEqualTo(status);
    }

    @Test
    void aGuestIsRefusedUnlessAnotherGuardOfTheChannelKnowsThem() {
        assertThat(ask("1.2", "presence-room.a").status()).isEqualTo(403);
        browser.header("X-Staff", "ada");
        assertThat(ask("1.2", "presence-room.a").status()).isEqualTo(403);
        assertThat(ask("1.2", "private-staff").status()).isEqualTo(200);
    }

    @Test
    void aPresenceChannelGivesTheMembersData() {
        browser.header("X-User", "5");

        assertThat(ask("1.2", "presence-room.a").json().get("channel_data").asString())
                .isEqualTo("{\"user_id\":\"5\",\"user_info\":{\"name\":\"User 5\"}}");
    }

    @Test
    void aSocketIdCannotSmuggleAnotherChannelIntoTheSignature() {
        browser.header("X-User", "1").wantingJson();

        assertThat(ask("1.2:private-inbox.2", "private-inbox.1").body()).contains("socket_id is not");
    }

    @Test
    void askingLeavesFlashedDataForTheNextPage() {
        browser.header("X-User", "1").get("/flash");
        ask("1.2", "private-inbox.1");

        assertThat(browser.get("/status").body()).isEqualTo("Saved");
    }

    @Test
    void theCommandListsChannels() {
        assertThat(Artisan.call("channel:list").output())
                .contains("inbox.{owner}", "Closure in " + BroadcastApp.class.getName(), "PostChannel", "staff, web");
    }

    @Test
    void mistakenDefinitionsNameTheirCure() {
        assertThatThrownBy(() -> Broadcast.channel("plain", (Listener user, Long id) -> true))
                .hasMessageContaining("too many parameters");
        assertThatThrownBy(() -> Broadcast.channel("private-plain", (Listener user) -> true))
                .hasMessageContaining("Write \"plain\"");
        assertThatThrownBy(() -> Broadcast.channel("plain", Post.class)).hasMessageContaining("named join");
    }

    private Browser.Page ask(String socket, String channel) {
        return browser.post("/broadcasting/auth", "socket_id=" + socket + "&channel_name=" + channel);
    }
}

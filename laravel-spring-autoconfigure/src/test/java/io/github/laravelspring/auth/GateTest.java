package io.github.laravelspring.auth;

import static io.github.laravelspring.Helpers.map;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.ExecutionScope;
import io.github.laravelspring.routing.Route;
import io.github.laravelspring.testsupport.WebApp;
import io.github.laravelspring.view.Blade;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.test.web.servlet.assertj.MockMvcTester;

class GateTest {

    private static final Member OWNER = new Member(1, false);
    private static final Member OTHER = new Member(2, false);
    private static final Note NOTE = new Note(1);

    private final WebApplicationContextRunner runner = WebApp.runner()
            .withInitializer(context -> AutoConfigurationPackages.register(
                    (BeanDefinitionRegistry) context, GateTest.class.getPackageName()));

    @Test
    void abilitiesAreAskedOnlyAboutTheirTypes() {
        runner.run(context -> {
            Gate.define(
                    "rename",
                    (Member member, Note note, String title) -> note.owner() == member.id() && !title.isEmpty());
            assertThat(OWNER.can("rename", NOTE, "new")).isTrue();
            assertThat(OTHER.can("rename", NOTE, "new")).isFalse();
            assertThat(OWNER.can("rename", NOTE)).isFalse();
            assertThat(OWNER.can("rename", NOTE, 5)).isFalse();
            assertThat(Gate.allows("rename", NOTE, "new")).as("a guest").isFalse();
            assertThat(OWNER.can("undefined")).isFalse();
        });
    }

    @Test
    void aPolicyIsFoundByItsName() {
        runner.run(context -> {
            assertThat(OWNER.can("update", NOTE)).isTrue();
            assertThat(OTHER.can("update", NOTE)).isFalse();
            assertThat(new Member(3, true).can("update", NOTE))
                    .as("the policy's before")
                    .isTrue();
            assertThat(OTHER.can("view-any", Note.class)).isTrue();
            assertThat(Gate.allows("view", NOTE))
                    .as("a guest, where the user is nullable")
                    .isTrue();
            assertThat(Gate.any(List.of("update", "viewAny"), NOTE)).isFalse();
            assertThatThrownBy(() -> Gate.forUser(OTHER).authorize("delete", NOTE))
                    .isInstanceOfSatisfying(
                            AuthorizationException.class,
                            denial -> assertThat(denial.status()).isEqualTo(404));
        });
    }

    @Test
    void beforeOverridesAndAfterFillsIn() {
        runner.run(context -> {
            Gate.before(Member.class, (member, ability) -> member == OWNER ? Boolean.FALSE : null);
            Gate.after(Member.class, (member, ability) -> true);
            assertThat(OWNER.can("update", NOTE)).isFalse();
            assertThat(OTHER.can("update", NOTE)).isFalse();
            assertThat(OTHER.can("undefined")).isTrue();
        });
    }

    @Test
    void routesAndTemplatesAskTheGate() {
        runner.run(context -> {
            try (ExecutionScope scope = App.current().openScope()) {
                Auth.setUser(OWNER);
                Route.bind("note", text -> new Note(Integer.parseInt(text)));
                Route.get("notes/{note}", request -> "ok").can("update", "note");
                Route.get("notes", request -> "ok").can("viewAny", Note.class);
                MockMvcTester client = MockMvcTester.from(context);
                assertThat(Stream.of("/notes/1", "/notes/2", "/notes")
                                .map(path -> client.get()
                                        .uri(path)
                                        .exchange()
                                        .getResponse()
                                        .getStatus()))
                        .containsExactly(200, 403, 200);

                String template =
                        "@auth a @endauth @guest b @endguest @can('update', $note) c @endcan @cannot('viewAny', App\\Models\\Note::class) d @endcannot @canany(['x', 'update'], [$note]) e @endcanany {{ Auth::user()->id }}";
                assertThat(Blade.render(template, map("note", NOTE))).isEqualToIgnoringWhitespace("a c e 1");
            }
        });
    }

    @Test
    void aUserCannotBeSetForTheWholeApplication() {
        runner.run(context -> assertThatIllegalStateException()
                .isThrownBy(() -> Auth.setUser(OWNER))
                .withMessageContaining("openScope"));
    }

    record Member(int id, boolean admin) implements Authenticatable {}

    record Note(int owner) {}

    static class NotePolicy {

        Boolean before(Member member, String ability) {
            return member.admin() ? Boolean.TRUE : null;
        }

        boolean viewAny(Member member) {
            return true;
        }

        boolean view(@Nullable Member member, Note note) {
            return true;
        }

        boolean update(Member member, Note note) {
            return note.owner() == member.id();
        }

        GateResponse delete(Member member, Note note) {
            return GateResponse.denyAsNotFound();
        }
    }
}

package io.github.laravelspring.validation;

import static io.github.laravelspring.validation.ValidationApp.failures;
import static io.github.laravelspring.validation.ValidationApp.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.database.DB;
import io.github.laravelspring.database.DatabaseManager;
import io.github.laravelspring.database.schema.Schema;
import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.foundation.App;
import io.github.laravelspring.support.FluentList;
import io.github.laravelspring.testsupport.TestDatabase;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DatabaseRulesTest {

    @ParameterizedTest
    @EnumSource(TestDatabase.class)
    void existsAndUniqueKeepTheirContract(TestDatabase database) {
        database.runner().withConfiguration(ValidationApp.COMPONENTS).run(context -> {
            Schema.create("members", table -> {
                table.id();
                table.string("email");
                table.integer("team");
                table.softDeletes();
            });
            DB.table("members")
                    .insert(FluentList.times(
                            50, number -> Map.of("email", "m" + number + "@example.com", "team", number % 2)));
            DB.table("members").where("id", 2).update(Map.of("deleted_at", Instant.parse("2031-01-01T00:00:00Z")));

            findsValues();
            narrowsTheSearch();
            takesModels();
            failsValuesOfTheWrongTypeWithoutHarmingATransaction();
            looksUpWildcardsInBatches();
            agreesWithTheDatabasesCollation();
        });
    }

    private void findsValues() {
        assertThat(Validator.make(
                                json("{'user':{'email':'m1@example.com'}}"),
                                Map.of("user.email", "exists:members|unique:members"))
                        .failed())
                .isEqualTo(Map.of("user.email", List.of("unique")));
        assertThat(failures(List.of(1, "2", 2), "exists:members,id")).isEmpty();
        assertThat(failures(List.of(1, 99), "exists:members,id")).containsExactly("exists");
        assertThat(failures(7, "unique:members,email")).isEmpty();
        assertThat(failures("' or '1'='1", "exists:members,email")).containsExactly("exists");
    }

    private void narrowsTheSearch() {
        assertThat(failures("m1@example.com", "unique:members,email,1")).isEmpty();
        assertThat(failures("m1@example.com", "unique:members,email,NULL,id,team,!1"))
                .isEmpty();
        assertThat(failures("m2@example.com", "exists:members,email,deleted_at,NULL"))
                .containsExactly("exists");
        assertThat(failures("m1@example.com", Rule.unique("members", "email").ignore(2)))
                .containsExactly("unique");
        assertThat(failures("m2@example.com", Rule.unique("members", "email").withoutTrashed()))
                .isEmpty();
        assertThat(failures(
                        "new@example.com",
                        Rule.unique("members", "email")
                                .where(query -> query.where("team", 0).orWhere("team", 1))))
                .isEmpty();
        assertThat(Validator.make(
                                json("{'rows':[{'id':1,'email':'m1@example.com'},{'id':1,'email':'m3@example.com'}]}"),
                                Map.of("rows.*.email", "unique:members,email,[rows.*.id]"))
                        .errors()
                        .keys())
                .containsExactly("rows.1.email");
    }

    private void takesModels() {
        Member first = Model.query(Member.class).findOrFail(1);

        assertThat(failures("m1@example.com", Rule.exists(Member.class, "email")))
                .isEmpty();
        assertThat(failures("m1@example.com", Rule.unique(Member.class, "email")))
                .containsExactly("unique");
        assertThat(failures("m1@example.com", Rule.unique(Member.class, "email").ignore(first)))
                .isEmpty();
        assertThat(failures("m3@example.com", Rule.unique("members", "email").ignore(first)))
                .containsExactly("unique");
        assertThat(failures("m3@example.com", Rule.unique("members", "email").ignore(first, "team")))
                .isEmpty();
    }

    private void failsValuesOfTheWrongTypeWithoutHarmingATransaction() {
        DB.transaction(() -> {
            for (Object value : List.of("1up", "9".repeat(40), "a\0b", Map.of("a", List.of()), "x".repeat(100_000))) {
                assertThat(failures(value, "exists:members,id")).containsExactly("exists");
            }
            assertThat(Validator.make(json("{'ids':[1,2,'2up',3,'x']}"), Map.of("ids.*", "exists:members,id"))
                            .errors()
                            .keys())
                    .containsExactly("ids.2", "ids.4");
        });
    }

    private void looksUpWildcardsInBatches() {
        Validator validator =
                Validator.make(Map.of("ids", FluentList.range(1, 2_500)), Map.of("ids.*", "exists:members,id"));

        assertThat(App.make(DatabaseManager.class).logQueries(validator::passes))
                .hasSizeLessThanOrEqualTo(5);
        assertThat(validator.failed())
                .hasSize(2_450)
                .doesNotContainKey("ids.49")
                .containsKey("ids.50");
    }

    private void agreesWithTheDatabasesCollation() {
        boolean ignoresCase =
                DB.table("members").where("email", "M3@example.com").exists();
        Validator validator = Validator.make(
                Map.of("emails", List.of("new@example.com", "m3@example.com", "M3@example.com")),
                Map.of("emails.*", "unique:members,email"));

        assertThat(validator.errors().has("emails.2")).isEqualTo(ignoresCase);
    }

    public static class Member extends Model<Member> {
        public Long id;
        public String email;
        public int team;
    }
}

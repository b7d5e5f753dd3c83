package io.github.laravelspring.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.pagination.PaginationContext;
import io.github.laravelspring.testsupport.ConformanceCases;
import io.github.laravelspring.testsupport.DatabaseApp;
import io.github.laravelspring.testsupport.TestDatabase;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class QueryConformanceTest {

    private static final Map<String, Class<? extends Exception>> ERRORS = Map.of(
            "argument", IllegalArgumentException.class,
            "multiple", MultipleRecordsFoundException.class,
            "notFound", RecordNotFoundException.class,
            "unique", UniqueConstraintViolationException.class);

    private final QueryFixture fixture = new QueryFixture();

    @TestFactory
    Stream<DynamicTest> sqlite() {
        return casesOn(TestDatabase.SQLITE);
    }

    @TestFactory
    Stream<DynamicTest> h2() {
        return casesOn(TestDatabase.H2);
    }

    @TestFactory
    Stream<DynamicTest> postgres() {
        return casesOn(TestDatabase.POSTGRES);
    }

    @TestFactory
    Stream<DynamicTest> mariadb() {
        return casesOn(TestDatabase.MARIADB);
    }

    private Stream<DynamicTest> casesOn(TestDatabase database) {
        ConfigurableApplicationContext context = DatabaseApp.start(database.create(), ListPage.class);
        fixture.create();
        AtomicBoolean written = new AtomicBoolean();
        DB.listen(query -> written.compareAndSet(false, !query.sql().matches("(?s)\\(?select.*")));
        return ConformanceCases.load("query")
                .tests(testCase -> {
                    if (written.get() || testCase.has("freshIds")) {
                        fixture.refill();
                        written.set(false);
                    }
                    verify(testCase);
                })
                .onClose(context::close);
    }

    private void verify(JsonNode step) {
        Supplier<Object> run =
                () -> RecordedCall.runChain(DB.table(step.get("table").asString()), step.get("chain"));
        if (step.has("throws")) {
            assertThatThrownBy(run::get)
                    .isInstanceOf(ERRORS.get(step.get("error").asString()));
        } else {
            JsonNode actual = JsonMapper.shared().readTree(JsonMapper.shared().writeValueAsString(run.get()));
            if (step.has("result")) {
                assertThat(comparable(actual)).isEqualTo(comparable(step.get("result")));
            }
        }
        if (step.has("then")) {
            verify(step.get("then"));
        }
    }

    /** Numbers compare by value, and PHP cannot tell an empty map from an empty list. */
    private static Object comparable(JsonNode node) {
        if (node.isNumber()) {
            return node.decimalValue().stripTrailingZeros();
        }
        if (node.isArray() || (node.isObject() && node.isEmpty())) {
            return node.valueStream().map(QueryConformanceTest::comparable).toList();
        }
        if (node instanceof ObjectNode object) {
            Map<String, Object> members = new LinkedHashMap<>();
            object.forEachEntry((name, value) -> members.put(name, comparable(value)));
            return members;
        }
        return node;
    }

    static class ListPage implements PaginationContext {

        @Override
        public String path() {
            return "http://localhost/list";
        }

        @Override
        public Map<String, ?> query() {
            return Map.of();
        }
    }
}

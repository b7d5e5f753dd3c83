package io.github.laravelspring.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.fasterxml.jackson.annotation.JsonValue;
import io.github.laravelspring.foundation.App;
import java.io.File;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Templates on what Java code passes, and on what it should not have. */
class JavaDataTest {

    @TempDir
    Path root;

    enum Kind {
        CAR_FERRY;

        @JsonValue
        String code() {
            return "car-ferry";
        }
    }

    record Ship(String shipName, Kind kind, Optional<String> captain, BigDecimal fare, int[] decks) {}

    public static class Pier {

        public final String code = "P1";

        public boolean isOpen() {
            return true;
        }

        public String getLongName() {
            return "<North>";
        }

        public Object getLeak() {
            return Pier.class;
        }
    }

    private static final Ship SHIP =
            new Ship("Tern", Kind.CAR_FERRY, Optional.empty(), new BigDecimal("12.50"), new int[] {1, 2});

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            {{ $ship->ship_name }} {{ $ship->shipName() }} {{ $ship['ship_name'] }}     → Tern Tern Tern
            {{ $ship->kind->name }} {{ $ship->kind->value }} {{ $ship->kind == 'car_ferry' }} → CAR_FERRY car-ferry 1
            {{ $ship->captain ?? 'none' }} {{ $ship->fare }} {{ $ship->fare * 2 }}       → none 12.50 25
            {{ count($ship->decks) }} {{ implode('+', $ship->decks) }}                   → 2 1+2
            {{ $pier->code }} {{ $pier->is_open }} {{ $pier->open }} {{ $pier->long_name }} → P1 1 1 &lt;North&gt;
            {{ $ships->count() }} {{ $ships->pluck('ship_name')->first() }} {{ $ships->size() }} → 1 Tern 1
            {{ $ships->push(1)->count() }} {{ count($ships) }}                           → 2 1
            {{ $byKind['CAR_FERRY'] }} @foreach ($byKind as $kind => $n){{ $kind->value }}@endforeach → 3 car-ferry
            {{ $totals->paid }} {{ $totals['paid'] }} {{ $totals->get('due', 0) }}       → 7 7 0
            {{ count($errors) }} {{ $errors->any() ? 'some' : 'none' }}                  → 0 none
            """)
    void readsJavaValues(String template, String expected) {
        Map<String, Object> data = Map.of(
                "ship",
                SHIP,
                "pier",
                new Pier(),
                "ships",
                List.of(SHIP),
                "byKind",
                Map.of(Kind.CAR_FERRY, 3),
                "totals",
                Map.of("paid", 7));

        new ViewApp(root).run(() -> assertThat(Blade.render(template, data)).isEqualTo(expected));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$pier->getClass()",
                "$pier->class",
                "$pier->leak->classLoader",
                "$pier->leak->getMethods()",
                "$pier->getLeak()->forName('x')",
                "$ship->kind->getDeclaringClass()",
                "$ship->kind->declaring_class",
                "data_get($pier, 'leak.name')",
                "collect([$pier])->pluck('leak.module')",
                "array_column([$file], 'path')",
                "call_user_func([$pier->leak, 'getName'])",
                "$file->delete()",
                "$file->absolute_path",
                "$path->toFile()",
                "$context->getBean('x')",
                "$context->environment",
                "$application->context()",
                "optional($context)->getId()",
                "collect([$context])->map->id",
                "$thread->getName()",
                "'a'->getBytes()",
                "new \\java\\io\\File('x')",
                "System::getenv()",
                "Runtime::getRuntime()",
                "app('environment')",
                "resolve('laravelViewEngine')",
                "$__env->rendering()",
                "app()->context()",
                "file_get_contents('x')",
                "exec('x')",
                "env('PATH')",
                "include 'x'",
                "eval('1')",
                "`x`",
                "$pier->code = 'P2'",
                "$pier->wait()"
            })
    void cannotReachTheRuntime(String expression) {
        new ViewApp(root).run(() -> {
            Map<String, Object> data = Map.of(
                    "pier",
                    new Pier(),
                    "ship",
                    SHIP,
                    "file",
                    root.resolve("nothing").toFile(),
                    "path",
                    root,
                    "context",
                    App.current().context(),
                    "application",
                    App.current(),
                    "thread",
                    Thread.currentThread());

            assertThatExceptionOfType(ViewException.class)
                    .isThrownBy(() -> Blade.render("@php(" + expression + ")", data))
                    .withMessageMatching(
                            "(?s).*(may not use|Undefined|not supported|Unexpected character|Cannot assign).*");
        });
    }

    @Test
    void closedTypesAreEmptyInJson() {
        new ViewApp(root)
                .run(() -> assertThat(Blade.render(
                                "@json($context)",
                                Map.of("context", App.current().context())))
                        .isEqualTo("{}"));
    }

    @Test
    void theAppCanOpenAType() {
        new ViewApp(root).run(() -> {
            Blade.allow(File.class);

            assertThat(Blade.render("{{ $file->name }}", Map.of("file", new File("a/b.txt"))))
                    .isEqualTo("b.txt");
        });
    }
}

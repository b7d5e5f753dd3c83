package io.github.laravelspring.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.laravelspring.console.Artisan;
import io.github.laravelspring.console.CommandResult;
import io.github.laravelspring.console.autoconfigure.LaravelConsoleAutoConfiguration;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;

class TemplateFaultsTest {

    @TempDir
    Path root;

    record Ship(String homePort) {

        public String sink() {
            throw new IllegalStateException("holed");
        }

        public String hide() {
            throw new ResponseStatusException(HttpStatus.NOT_FOUND);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            {{ $shp }}                   → 2:4  → Did you mean '$ship'?
            {{ $ship->home_prt }}        → 2:11 → Did you mean 'home_port'?
            {{ $ship->sinc() }}          → 2:11 → Did you mean 'sink'?
            {{ strtouper('a') }}         → 2:4  → Did you mean 'strtoupper'?
            {{ Str::slugg('a') }}        → 2:4  → Did you mean 'slug'?
            {{ 1 + }}                    → 2:8  → Expected an expression
            港 @if (true) open            → 2:3  → This @if is never closed
            @foreach ([] as $a) @endif   → 2:21 → the @foreach on line 2 is still open
            @include('pag')              → 2:1  → Did you mean 'page'?
            <x-nope/>                    → 2:1  → <x-nope>
            {{ substr() }}               → 2:4  → ($string, $offset, $length?)
            {{ $ship->sink() }}          → 2:11 → IllegalStateException: holed
            """)
    void aFaultIsLocatedAndShown(String line, String position, String hint) {
        new ViewApp(root)
                .view("page", "<p>\n" + line + "\n</p>")
                .run(() -> assertThatExceptionOfType(ViewException.class)
                        .isThrownBy(() -> View.make("page", Map.of("ship", new Ship("Keelung")))
                                .render())
                        .withMessageContainingAll("page.blade.php:" + position + ":", line, hint));
    }

    @Test
    void anExceptionThatStandsForAResponsePassesThrough() {
        new ViewApp(root)
                .run(() -> assertThatExceptionOfType(ResponseStatusException.class)
                        .isThrownBy(() -> Blade.render("{{ $ship->hide() }}", Map.of("ship", new Ship("")))));
    }

    static Stream<Arguments> runaways() {
        return Stream.of(
                Arguments.of("@include('page')", "nested more than 200"),
                Arguments.of("@extends('page')", "nested more than 200"),
                Arguments.of("<x-again/>", "nested more than 200"),
                Arguments.of("{{ view('page') }}", "nested more than 200"),
                Arguments.of("<?php function f() { return f(); } f(); ?>", "nested more than 200"),
                Arguments.of("@if (1) ".repeat(5000), "nested more than 200"),
                Arguments.of("<x-again>".repeat(5000), "nested more than 200"),
                Arguments.of("{{ " + "(".repeat(50_000) + " }}", "nested more than 200"),
                Arguments.of("{{ 1" + " + 1".repeat(5000) + " }}", "more than 1000 operations"),
                Arguments.of("@while (true) @php($a = 1) @endwhile", "gone round 10000000 times"),
                Arguments.of("{{ str_repeat('ab', 1e9) }}", "longer than the limit"),
                Arguments.of("{{ count(range(1, 1e9)) }}", "more than the limit"),
                Arguments.of("{{ preg_match('/^(.*a){30}$/', str_repeat('a', 40) . '!') }}", "backtracks too much"),
                Arguments.of("x".repeat(4 * 1024 * 1024 + 1), "larger than the limit"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("runaways")
    void aRunawayStopsWithAMessage(String source, String message) {
        new ViewApp(root)
                .view("page", source)
                .view("components.again", "<x-again/>")
                .run(() -> assertThatExceptionOfType(ViewException.class)
                        .isThrownBy(() -> View.make("page").render())
                        .withMessageContaining(message));
    }

    @Test
    void viewCacheReportsEveryFaultAtOnce() {
        withConsole()
                .view("good", "@include('broken') @media (min-width: 1px) a@b.test")
                .view("broken", "@if (1)")
                .view("names", "{{ setting('a') }} {{ Helper::go() }}\n@include('gone') <x-lost/> @icon('star')")
                .run(() -> {
                    CommandResult result = Artisan.call("view:cache");

                    assertThat(result.exitCode()).isEqualTo(1);
                    assertThat(result.output() + result.errorOutput())
                            .contains(
                                    "broken.blade.php:1:1",
                                    "setting()",
                                    "class Helper",
                                    "'gone'",
                                    "<x-lost>",
                                    "@icon is not a directive")
                            .contains("Found 5 faults in checking 3 templates.")
                            .doesNotContain("@media is");
                });
    }

    @Test
    void viewCacheAndViewClearSucceedOnGoodTemplates() {
        ViewApp app = withConsole().view("page", "first");
        app.run(() -> {
            assertThat(Artisan.call("view:cache").output()).contains("Compiled 1 template.");
            app.view("page", "second");

            assertThat(Artisan.call("view:clear").successful()).isTrue();
            assertThat(View.make("page").render()).isEqualTo("second");
        });
    }

    private ViewApp withConsole() {
        return new ViewApp(root)
                .configured(runner ->
                        runner.withConfiguration(AutoConfigurations.of(LaravelConsoleAutoConfiguration.class)));
    }
}

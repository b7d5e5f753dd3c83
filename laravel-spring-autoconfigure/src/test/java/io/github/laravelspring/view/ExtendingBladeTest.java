package io.github.laravelspring.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.support.Str;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExtendingBladeTest {

    @TempDir
    Path root;

    enum Tide {
        HIGH_WATER,
        LOW_WATER
    }

    record Money(long cents) {}

    public static final class Berths {

        public static final int LONGEST = 240;

        public static String label(int number, List<String> tags, Tide tide) {
            return number + " " + tags + " " + tide;
        }

        public int freeBerths(IntPredicate test) {
            return (int) IntStream.rangeClosed(1, 9).filter(test).count();
        }
    }

    @Test
    void functionsClassesAndConstantsTakeOneLineEach() {
        new ViewApp(root).run(() -> {
            Blade.function(
                    "shout",
                    arguments ->
                            Str.upper(arguments.string(0)) + arguments.map(1).keySet());
            Blade.functions(new Berths());
            Blade.staticClass(Berths.class);
            Blade.staticClass(Tide.class);
            Blade.constant("PORT", "Keelung");

            assertThat(Blade.render("{{ shout('a', ['k' => 1]) }} {{ free_berths(fn ($n) => $n > 6) }} {{ PORT }}"))
                    .isEqualTo("A[k] 3 Keelung");
            assertThat(Blade.render("{{ \\App\\Berths::label('7', ['a'], 'low_water') }} {{ Berths::LONGEST }}"))
                    .isEqualTo("7 [a] LOW_WATER 240");
            assertThat(Blade.render("{{ count(Tide::cases()) }} {{ Tide::from('high_water') === Tide::HighWater }}"))
                    .isEqualTo("2 1");
        });
    }

    @Test
    void aDirectiveExpandsToCode() {
        new ViewApp(root).run(() -> {
            Blade.directive("twice", expression -> "<?php echo 2 * (" + expression + "); ?>");
            Blade.directive("bold", expression -> "<b>{{ " + expression + " }}</b>");

            assertThat(Blade.render("@twice(1 + 2) @bold('<')")).isEqualTo("6 <b>&lt;</b>");
        });
    }

    @Test
    void aConditionHasElseAndUnlessForms() {
        new ViewApp(root).run(() -> {
            Blade.condition("tide", arguments -> arguments.get(0, Tide.class) == Tide.LOW_WATER);

            assertThat(
                            Blade.render(
                                    "@tide('high_water') a @elsetide('low_water') b @else c @endtide @unlesstide('high_water') d @endtide"))
                    .isEqualToIgnoringWhitespace("b d");
        });
    }

    @Test
    void echoesCanBeCustomised() {
        new ViewApp(root).run(() -> {
            Blade.stringable(Money.class, money -> "<" + money.cents() + "¢>");
            Blade.withoutDoubleEncoding();

            assertThat(Blade.render("{{ $price }} {{ '&amp; &' }}", Map.of("price", new Money(5))))
                    .isEqualTo("&lt;5¢&gt; &amp; &amp;");
        });
    }

    @Test
    void onlyAllowedServicesAreInjected() {
        new ViewApp(root).run(() -> {
            String template = "@inject('berths', 'App\\Services\\Berths'){{ $berths->freeBerths(fn () => true) }}";
            assertThatThrownBy(() -> Blade.render(template)).hasMessageContaining("Blade.service");

            Blade.service(Berths.class);
            assertThat(Blade.render(template + "{{ app(Berths::class)->freeBerths(fn () => false) }}"))
                    .isEqualTo("90");
        });
    }

    @Test
    void theDirectivesOfRequestsCallWhatIsContributed() {
        new ViewApp(root)
                .contributor(templates -> {
                    templates.function("csrf_token", arguments -> "t\"k");
                    templates.function(
                            "session", arguments -> arguments.string(0).equals("status") ? "Saved" : null);
                    templates.staticMethod(
                            "Gate", "check", arguments -> arguments.string(0).equals("moor"));
                })
                .run(() -> {
                    assertThat(Blade.render("@csrf")).contains("name=\"_token\" value=\"t&quot;k\"");
                    assertThat(
                                    Blade.render(
                                            "@session('status') {{ $value }} @endsession @can('sail') a @elsecan('moor') b @endcan"))
                            .isEqualToIgnoringWhitespace("Saved b");
                });
    }

    @Test
    void templatesSeeTheEnvironmentAndConfiguration() {
        new ViewApp(root)
                .properties("laravel.app.env=staging", "laravel.app.name=Harbour")
                .run(() -> assertThat(
                                Blade.render(
                                        "@env(['staging']) s @endenv @production p @endproduction {{ config('app.name') }} {{ app()->getLocale() }}"))
                        .isEqualToIgnoringWhitespace("s Harbour en"));
    }

    @Test
    void jsonIsSafeWhateverItsArgumentHolds() {
        new ViewApp(root)
                .run(() -> assertThat(Blade.render("@json(['a' => '</script>', 'n' => 1])"))
                        .isEqualTo("{\"a\":\"\\u003C\\/script\\u003E\",\"n\":1}"));
    }
}

package io.github.laravelspring.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.github.laravelspring.support.Str;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.ClassPathResource;

/** The functions and classes that templates call, against what PHP gives. */
class TemplateLibraryTest {

    private static final Clock CLOCK = Clock.fixed(Instant.parse("2031-05-20T12:00:00Z"), ZoneOffset.UTC);

    private static ConfigurableApplicationContext context;

    @BeforeAll
    static void start(@TempDir Path root) {
        context = new ViewApp(root).start(beans -> beans.registerBean(Clock.class, () -> CLOCK));
    }

    @AfterAll
    static void stop() {
        context.close();
    }

    @TestFactory
    Stream<DynamicTest> recordedValues() throws IOException {
        String cases = new ClassPathResource("view/library-cases.txt").getContentAsString(UTF_8);
        return Arrays.stream(cases.split("\\R\\R"))
                .skip(1)
                .map(each -> each.lines().toList())
                .map(lines -> dynamicTest(
                        Str.limit(lines.get(0), 60),
                        () -> assertThat(json(lines.get(0))).isEqualTo(lines.get(1))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            [date('Y-m-d'), time(), now()->hour, today()->hour]                  → ["2031-05-20",1937044800,12,0]
            [now()->diffInDays('2031-05-22'), now()->diffInHours('2031-05-20')]  → [1.5,-12]
            now()->subDays(3)->locale('zh_TW')->diffForHumans()                  → "3 天前"
            now()->addHour()->locale('sw')->diffForHumans()                      → "1 hour from now"
            [Number::format(1234.5), Number::format(1234.5, 2, locale: 'de')]    → ["1,234.5","1.234,50"]
            [Number::currency(12), Number::percentage(12.34, 1)]                 → ["$12.00","12.3%"]
            [Number::fileSize(1536, 1), Number::abbreviate(2500000, 1)]          → ["1.5 KB","2.5M"]
            [Number::forHumans(3000), Number::ordinal(22), Number::clamp(9, 1, 5)] → ["3 thousand","22nd",5]
            [Str::limit('Night ferry north', 8, preserveWords: true), Str::charAt('天氣', 1)] → ["Night...","氣"]
            [array_find([1, 2], fn ($n) => $n > 1), array_all([], 'is_int')]     → [2,true]
            [when(1, 'a'), rescue(fn () => 1 / 0, 'b'), mb_str_pad('天', 2, '.')] → ["a","b","天."]
            """)
    void namesThatAreNewerThanTheRecording(String expression, String expected) {
        assertThat(json(expression)).isEqualTo(expected);
    }

    @Test
    void aDateIsNotChangedByItsMethods() {
        assertThat(Blade.render("@php($when->addDay()){{ $when }}", Map.of("when", CLOCK.instant())))
                .isEqualTo("2031-05-20 12:00:00");
    }

    @Test
    void everyKindOfJavaDateHasCarbonsMethods() {
        List<Object> dates = List.of(
                LocalDate.of(2031, 5, 19),
                LocalDateTime.of(2031, 5, 20, 9, 30),
                OffsetDateTime.parse("2031-05-20T18:00+08:00"),
                Date.from(CLOCK.instant().minusSeconds(60)),
                LocalTime.of(11, 0));

        assertThat(Blade.render(
                        "@foreach ($dates as $d){{ $d->format('j H:i') }} {{ $d->diffForHumans() }};@endforeach",
                        Map.of("dates", dates)))
                .isEqualTo(
                        "19 00:00 1 day ago;20 09:30 2 hours ago;20 18:00 2 hours ago;20 11:59 1 minute ago;20 11:00 1 hour ago;");
    }

    private static String json(String expression) {
        return Blade.render("{!! json_encode(" + expression + ", JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE) !!}");
    }
}

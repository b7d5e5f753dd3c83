package io.github.laravelspring.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import io.github.laravelspring.testsupport.RealLaravel;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class PhpDatesTest {

    private static final ZonedDateTime NOW = ZonedDateTime.parse("2031-01-31T14:05:09Z[UTC]");
    private static final Clock CLOCK = Clock.fixed(NOW.toInstant(), NOW.getZone());

    @Test
    void readsPhrasesAsPhpDoes() {
        List<String> phrases =
                List.of(("now|today|noon|tomorrow|yesterday 14:00|tomorrow noon|+1 month|-18 years|3 days ago"
                                + "|+1 week 2 days 4 hours|next monday|last friday|friday|this sunday|monday next week|next month|last year"
                                + "|first day of next month|last day of february 2032|second tuesday of march|last friday of next month"
                                + "|2021-02-30|2021-03|2021/3/4|20210314|20210314T092653|20210314092653|14.03.2021|14-03-2021|03/14/2021|3/4/21|3/14"
                                + "|21-03-14|14 March 2021|14-Mar-21|Mar 14th, 2021|March 14|March 2021|2021-Mar-14|14 March|1 May 2001 5pm"
                                + "|Sun, 14 Mar 2021 09:26:53 +0800|Mon, 14 Mar 2021|2021-03-14T09:26:53.589+05:30|2021-03-14 9:26 pm|12am|09:26"
                                + "|2021-03-14 24:00|2021-03-14 09:26 Europe/Oslo|2021-03-14 09:26 EST|2021-03-14 09:26 GMT+8|@1615714013"
                                + "|2021-06-15 +1 week|2021-06-15 -1 day|0000-00-00|2021-13-01|2021-01-32|14/03/2021|03-14-2021|2021-03-14 25:00"
                                + "|Sun Mar 14 09:26:53 2021|2021:03:14 09:26:53|not a date|14 avril 2021|2021年3月14日|2021-03-14 2021-03-15|12345|2021|1615714013|March 14, 2021 9:26 AM")
                        .split("\\|"));

        JsonNode expected = RealLaravel.run("""
                return array_map(function ($phrase) use ($input) {
                    $parts = date_parse($phrase);
                    $time = strtotime($phrase, $input['now']);
                    $real = $time !== false && checkdate($parts['month'], $parts['day'], $parts['year']);
                    return ($time === false ? 'none' : $time) . ' ' . json_encode($real);
                }, $input['phrases']);
                """, Map.of("now", NOW.toEpochSecond(), "phrases", phrases));

        SoftAssertions.assertSoftly(softly -> FluentList.make(phrases).flip().each((index, phrase) -> {
            String time = PhpDates.parse(phrase, CLOCK)
                    .map(date -> PhpDates.format(date, "U"))
                    .orElse("none");
            softly.assertThat(time + " " + PhpDates.isCalendarDate(phrase))
                    .as(phrase)
                    .isEqualTo(expected.get(index).asString());
        }));
    }

    @Test
    void printsEveryLetterAsPhpDoes() {
        String format = "d j D l N w S z W F M m n t L o Y y a A B g h G H i s u v c r U e I O P p T Z \\Y年";
        List<Long> instants =
                new Random(1).longs(200, 100_000_000, 2_000_000_000L).boxed().toList();

        JsonNode expected = RealLaravel.run("""
                date_default_timezone_set('America/New_York');
                return array_map(fn ($time) => date($input['format'], $time), $input['instants']);
                """, Map.of("format", format, "instants", instants));

        assertThat(instants.stream()
                        .map(second -> PhpDates.format(
                                Instant.ofEpochSecond(second).atZone(ZoneId.of("America/New_York")), format)))
                .containsExactlyElementsOf(
                        expected.valueStream().map(JsonNode::asString).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Y-m-d H:i:s", "D, jS F Y g:i:s A P", "U", "YmdHis", "y/n/j G.i.s e", "Y z h:i:s a"})
    void readsBackWhatItPrints(String format) {
        new Random(2).longs(200, 0, 3_000_000_000L).forEach(second -> {
            ZonedDateTime date = Instant.ofEpochSecond(second).atZone(NOW.getZone());
            assertThat(PhpDates.parse(PhpDates.format(date, format), format, CLOCK)
                            .orElseThrow())
                    .isEqualTo(date);
        });
    }

    @Test
    void takesMissingFieldsFromTheClockUnlessTheFormatResetsThem() {
        assertThat(PhpDates.parse("2030-05-06", "Y-m-d", CLOCK).orElseThrow()).isEqualTo("2030-05-06T14:05:09Z");
        assertThat(PhpDates.parse("09:30", "!H:i", CLOCK).orElseThrow()).isEqualTo("1970-01-01T09:30:00Z");
        assertThat(PhpDates.parse("2030-05-06 extra", "Y-m-d", CLOCK)).isEmpty();
    }

    @Test
    void neverThrowsOnJumbledText() {
        String[] pieces =
                "2021|-|/|:|.| |99|12|0|999999999|years|t|z|+|@|mar|pm|ago|of|last|day|mon|a/b|\\".split("\\|");
        Random random = new Random(3);
        for (int round = 0; round < 3_000; round++) {
            String text = FluentList.times(1 + random.nextInt(8), index -> pieces[random.nextInt(pieces.length)])
                    .join("");
            assertThatNoException().as(text).isThrownBy(() -> {
                PhpDates.parse(text, CLOCK);
                PhpDates.isCalendarDate(text);
                PhpDates.parse(text, "Y-m-d H:i e", CLOCK);
            });
        }
        assertThat(PhpDates.parse("+1 day ".repeat(100_000), CLOCK)).isEmpty();
    }
}

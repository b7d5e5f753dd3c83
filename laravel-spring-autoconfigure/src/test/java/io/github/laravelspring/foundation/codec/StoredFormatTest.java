package io.github.laravelspring.foundation.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.github.laravelspring.foundation.codec.Samples.Box;
import io.github.laravelspring.foundation.codec.Samples.Parcel;
import io.github.laravelspring.foundation.codec.Samples.Speed;
import io.github.laravelspring.support.FluentList;
import io.github.laravelspring.support.FluentMap;
import io.github.laravelspring.support.HtmlString;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Version 1 as it lies in users' caches and queues. A sample may be added, and never changed. */
class StoredFormatTest {

    private final ValueCodec codec = Samples.codec();

    static Stream<Arguments> scalars() {
        return Stream.of(
                arguments(null, "null"),
                arguments("茶", "'茶'"),
                arguments(true, "true"),
                arguments(7, "7"),
                arguments(7L, "['long','7']"),
                arguments((short) 7, "['short','7']"),
                arguments((byte) 7, "['byte','7']"),
                arguments(0.5f, "['float','0.5']"),
                arguments(Double.NEGATIVE_INFINITY, "['double','-Infinity']"),
                arguments('x', "['char','x']"),
                arguments(new BigDecimal("1.50"), "['decimal','1.50']"),
                arguments(BigInteger.TEN, "['big-integer','10']"),
                arguments(new UUID(0, 1), "['uuid','00000000-0000-0000-0000-000000000001']"),
                arguments(URI.create("/a?b"), "['uri','/a?b']"),
                arguments(Currency.getInstance("TWD"), "['currency','TWD']"),
                arguments(Locale.TAIWAN, "['locale','zh-TW']"),
                arguments(new HtmlString("<b>"), "['html','<b>']"),
                arguments(new byte[] {1, 2}, "['bytes','AQI=']"));
    }

    static Stream<Arguments> times() {
        LocalDateTime noon = LocalDateTime.of(2031, 3, 1, 12, 0);
        return Stream.of(
                arguments(Instant.EPOCH, "['instant','1970-01-01T00:00:00Z']"),
                arguments(new Date(1), "['legacy-date','1970-01-01T00:00:00.001Z']"),
                arguments(noon, "['date-time','2031-03-01T12:00']"),
                arguments(noon.toLocalDate(), "['date','2031-03-01']"),
                arguments(LocalTime.NOON, "['time','12:00']"),
                arguments(LocalTime.NOON.atOffset(ZoneOffset.UTC), "['offset-time','12:00Z']"),
                arguments(noon.atOffset(ZoneOffset.ofHours(2)), "['offset-date-time','2031-03-01T12:00+02:00']"),
                arguments(
                        noon.atZone(ZoneId.of("Asia/Taipei")),
                        "['zoned-date-time','2031-03-01T12:00+08:00[Asia/Taipei]']"),
                arguments(ZoneId.of("Asia/Taipei"), "['zone','Asia/Taipei']"),
                arguments(Duration.ofSeconds(90), "['duration','PT1M30S']"),
                arguments(Period.ofDays(2), "['period','P2D']"),
                arguments(Year.of(2031), "['year','2031']"),
                arguments(YearMonth.of(2031, 3), "['year-month','2031-03']"),
                arguments(MonthDay.of(3, 1), "['month-day','--03-01']"),
                arguments(Month.MARCH, "['month','MARCH']"),
                arguments(DayOfWeek.MONDAY, "['day-of-week','MONDAY']"));
    }

    static Stream<Arguments> structures() {
        return Stream.of(
                arguments(Arrays.asList(1, null), "['list',[1,null]]"),
                arguments(FluentList.of(1), "['fluent-list',[1]]"),
                arguments(Set.of(1), "['set',[1]]"),
                arguments(new TreeSet<>(Set.of(2, 1)), "['sorted-set',[1,2]]"),
                arguments(Map.of("a", 1), "['map',{'a':1}]"),
                arguments(Map.of(1, "a"), "['map',[1,'a']]"),
                arguments(FluentMap.make(Map.of("a", 1)), "['fluent-map',{'a':1}]"),
                arguments(new TreeMap<>(Map.of("a", 1)), "['sorted-map',{'a':1}]"),
                arguments(Optional.empty(), "['optional',null]"),
                arguments(new long[] {1}, "['array','primitive:long',['1']]"),
                arguments(new String[] {"a"}, "['array','string',['a']]"),
                arguments(Speed.FAST, "['io.github.laravelspring.foundation.codec.Samples$Speed','FAST']"),
                arguments(new Box(1), "['io.github.laravelspring.foundation.codec.Samples$Box',{'content':1}]"),
                arguments(
                        new Parcel(9, Speed.SLOW, Instant.EPOCH, new Box(null), List.of(BigDecimal.ONE)),
                        "['parcel',{'id':'9','speed':'SLOW','sentAt':'1970-01-01T00:00:00Z','box':{'content':null},'weights':['list',[['decimal','1']]]}]"));
    }

    @ParameterizedTest
    @MethodSource({"scalars", "times", "structures"})
    void readsAndWritesVersionOne(Object value, String json) {
        assertThat(codec.decode(stored(json))).isEqualTo(value);
        assertThat(codec.encode(value)).isEqualTo(stored(json));
    }

    @Test
    void anAdapterChoosesTheStoredForm() {
        String text = stored("['adapted','counter',['long','3']]");

        assertThat(codec.encode(new AtomicLong(3))).isEqualTo(text);
        assertThat((AtomicLong) codec.decode(text)).hasValue(3);
    }

    @Test
    void aValueOutlivesChangesToItsClass() {
        assertThat(codec.decode(stored("['com.example.Crate',{'content':1,'dropped':2}]")))
                .isEqualTo(new Box(1));
        assertThat(codec.decode(stored("['parcel',{}]"))).isEqualTo(new Parcel(0, null, null, null, null));
        assertThat(codec.decode(stored("['parcel',{'id':5}]"))).isEqualTo(new Parcel(5, null, null, null, null));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ['java.lang.ProcessBuilder',{}]                        | outside the application's packages
            ['array','java.io.File',[]]                            | outside the application's packages
            ['io.github.laravelspring.foundation.codec.Gone',{}]   | laravel.codec.aliases
            ['parcel',{'speed':'WARP'}]                            | WARP
            ['parcel',{'sentAt':'soon'}]                           | java.time.Instant
            ['sorted-set',[null]]                                  | does not fit
            """)
    void saysWhyAValueCannotBeRestored(String json, String reason) {
        assertThatThrownBy(() -> codec.decode(stored(json)))
                .isInstanceOf(ValueCodecException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void refusesTextThatIsNotOurs() {
        assertThatThrownBy(() -> codec.decode("a:1:{i:0;i:1;}")).hasMessageContaining("not JSON");
        assertThatThrownBy(() -> codec.decode("{\"job\":1}")).hasMessageContaining("no format version");
        assertThatThrownBy(() -> codec.decode("{\"v\":2}")).hasMessageContaining("newer release");
        assertThatThrownBy(() -> codec.decode("[".repeat(100_000))).hasMessageContaining("too deeply");
        assertThatThrownBy(() -> codec.decode(stored("['array','int" + "[]".repeat(50_000) + "',[]]")))
                .hasMessageContaining("dimensions");
    }

    private static String stored(String json) {
        return "{\"v\":1,\"value\":" + json.replace('\'', '"') + "}";
    }
}

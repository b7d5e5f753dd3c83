package io.github.laravelspring.foundation.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.laravelspring.foundation.codec.Samples.Box;
import io.github.laravelspring.foundation.codec.Samples.Speed;
import java.time.Instant;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ValueCodecPropertiesTest {

    private static final String[] FRAGMENTS = {
        "null",
        "1",
        "1.5",
        "true",
        "\"\"",
        "\"list\"",
        "\"map\"",
        "\"sorted-map\"",
        "\"array\"",
        "\"adapted\"",
        "\"counter\"",
        "\"parcel\"",
        "\"char\"",
        "\"object\"",
        "\"primitive:void\"",
        "\"legacy-date\"",
        "{}",
        "{\"id\":[]}",
        "{\"box\":1}",
        "[]"
    };

    private final ValueCodec codec = Samples.codec();

    @Provide
    Arbitrary<Object> values() {
        Arbitrary<Object> leaves = Arbitraries.oneOf(List.<Arbitrary<?>>of(
                Arbitraries.strings().ofMaxLength(8),
                Arbitraries.of("list", "map", "long", Speed.FAST, true, Double.NaN, -0.0),
                Arbitraries.integers(),
                Arbitraries.longs(),
                Arbitraries.doubles(),
                Arbitraries.bigDecimals(),
                Arbitraries.integers().map(Instant::ofEpochSecond)));
        return Arbitraries.recursive(() -> leaves.injectNull(0.05), ValueCodecPropertiesTest::containersOf, 0, 3);
    }

    @Provide
    Arbitrary<String> trees() {
        return Arbitraries.recursive(
                () -> Arbitraries.of(FRAGMENTS),
                inner -> Arbitraries.oneOf(Arbitraries.of(FRAGMENTS), inner)
                        .list()
                        .ofMaxSize(3)
                        .map(Object::toString),
                1,
                3);
    }

    @Property(seed = "2")
    void anyValueComesBackEqual(@ForAll("values") Object value) {
        assertThat(codec.decode(codec.encode(value))).isEqualTo(value);
    }

    @Property(seed = "2", tries = 3_000)
    void anyJsonIsReadOrRefusedPlainly(@ForAll("trees") String json) {
        Throwable failure = catchThrowable(() -> codec.decode("{\"v\":1,\"value\":" + json + "}"));

        assertThat(failure)
                .satisfiesAnyOf(
                        none -> assertThat(none).isNull(),
                        refusal -> assertThat(refusal).isInstanceOf(ValueCodecException.class));
    }

    private static Arbitrary<Object> containersOf(Arbitrary<Object> items) {
        return Arbitraries.oneOf(List.<Arbitrary<?>>of(
                items.map(Box::new),
                items.map(Optional::ofNullable),
                items.list().ofMaxSize(3),
                items.list().ofMaxSize(3).map(HashSet::new),
                items.tuple2().map(pair -> Collections.singletonMap(pair.get1(), pair.get2()))));
    }
}

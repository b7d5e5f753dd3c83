package io.github.laravelspring.foundation.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.foundation.codec.Samples.Box;
import io.github.laravelspring.foundation.codec.Samples.Declared;
import io.github.laravelspring.foundation.codec.Samples.Speed;
import io.github.laravelspring.foundation.codec.Samples.Van;
import java.io.File;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.test.util.ReflectionTestUtils;

class ValueCodecTest {

    private final ValueCodec codec = Samples.codec();

    @Test
    void restoresTheContainersThatFieldsDeclare() {
        Declared empty = declared(EnumSet.noneOf(Speed.class), new EnumMap<>(Speed.class), new TreeSet<>());
        Declared full =
                declared(EnumSet.of(Speed.FAST), new EnumMap<>(Map.of(Speed.SLOW, 2)), new TreeSet<>(Set.of("a")));

        assertThat(copyOf(empty)).usingRecursiveComparison().isEqualTo(empty);
        assertThat(copyOf(full)).usingRecursiveComparison().isEqualTo(full);
    }

    @Test
    void storesAClassesInheritedFieldsButNotItsTransientOnes() {
        Van van = new Van();
        ReflectionTestUtils.setField(van, "plate", "AB-12");
        van.driver = "Ines";
        van.doors = 5;

        assertThat(copyOf(van)).extracting("plate", "driver", "doors").containsExactly("AB-12", null, 5);
    }

    @Test
    void readsWhateverItWroteHoweverLongOrDeep() {
        Object deep = "core";
        for (int level = 0; level < ValueCodec.MAX_DEPTH; level++) {
            deep = Map.of(1, deep);
        }
        Map<String, Integer> longKey = Map.of("k".repeat(100_000), 1);

        assertThat(copyOf(deep)).isEqualTo(deep);
        assertThat(copyOf(longKey)).isEqualTo(longKey);
    }

    @Test
    void refusesToStoreWhatItCouldNotRestore() {
        Van van = new Van();
        van.cargo = new Box(van);
        Runnable lambda = () -> {};

        assertRefused(van, "refers to itself");
        assertRefused(lambda, "lambda");
        assertRefused(new Object(), "plain Object");
        assertRefused(new File("x"), "laravel.codec.packages");
        assertRefused(declared(null, null, new TreeSet<>(Comparator.reverseOrder())), "comparator");
    }

    @ParameterizedTest
    @ValueSource(strings = {"list", "uuid"})
    void aStoredNameCannotHideABuiltInOne(String name) {
        List<StoredType> types = List.of(new StoredType(name, Box.class));

        assertThatThrownBy(() -> new ValueCodec(List.of(), Map.of(), types, List.of()))
                .isInstanceOf(MisconfigurationException.class)
                .hasMessageContaining(name);
    }

    @Test
    void takesItsPackagesAndAliasesFromProperties() {
        new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(LaravelFoundationAutoConfiguration.class))
                .withPropertyValues(
                        "laravel.codec.packages=" + Samples.PACKAGE,
                        "laravel.codec.aliases[com.example.Old$Box]=" + Box.class.getName())
                .run(context -> assertThat(context.getBean(ValueCodec.class)
                                .decode("{\"v\":1,\"value\":[\"com.example.Old$Box\",{}]}"))
                        .isEqualTo(new Box(null)));
    }

    private void assertRefused(Object value, String reason) {
        assertThatThrownBy(() -> codec.encode(value))
                .isInstanceOf(ValueCodecException.class)
                .hasMessageContaining(reason);
    }

    private Object copyOf(Object value) {
        return codec.decode(codec.encode(value));
    }

    private static Declared declared(EnumSet<Speed> speeds, EnumMap<Speed, Integer> prices, SortedSet<String> towns) {
        return new Declared(speeds, prices, new ArrayDeque<>(List.of("depot")), towns, new int[][] {{1}, {}});
    }
}

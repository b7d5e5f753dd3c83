package io.github.laravelspring.encryption.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.laravelspring.support.FluentList;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PhpSerializationTest {

    private final Random random = new Random(1);

    @Test
    void readsBackWhatItWrites() {
        for (int round = 0; round < 1_000; round++) {
            Object value = randomValue(3);
            assertThat(PhpSerialization.unserialize(PhpSerialization.serialize(value)))
                    .isEqualTo(value);
        }
    }

    @Test
    void failsOnlyWithItsOwnExceptionOnDamagedInput() {
        for (int round = 0; round < 3_000; round++) {
            byte[] damaged = PhpSerialization.serialize(randomValue(3));
            damaged[random.nextInt(damaged.length)] = (byte) "asidbN:;{}\"-9".charAt(random.nextInt(13));
            try {
                PhpSerialization.unserialize(damaged);
            } catch (IllegalArgumentException refused) {
                assertThat(refused).hasMessageStartingWith("The value");
            }
        }
    }

    @Test
    void refusesObjectsFalseLengthsAndEndlessNesting() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read("O:8:\"stdClass\":0:{}"))
                .withMessageContaining("PHP object");
        assertThatIllegalArgumentException().isThrownBy(() -> read("a:2000000000:{}"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read("a:1:{i:0;".repeat(100_000)))
                .withMessageContaining("256 levels");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PhpSerialization.serialize(Instant.EPOCH))
                .withMessageContaining("java.time.Instant");
    }

    private static Object read(String text) {
        return PhpSerialization.unserialize(text.getBytes(StandardCharsets.UTF_8));
    }

    private Object randomValue(int depth) {
        return switch (random.nextInt(depth == 0 ? 5 : 7)) {
            case 0 -> null;
            case 1 -> random.nextBoolean();
            case 2 -> random.nextLong();
            case 3 -> Double.longBitsToDouble(random.nextLong());
            case 4 -> "\";}雨".substring(random.nextInt(5));
            case 5 -> FluentList.times(random.nextInt(4), index -> randomValue(depth - 1));
            default -> FluentList.of("a", "7", "07").mapWithKeys(key -> key, key -> randomValue(depth - 1));
        };
    }
}

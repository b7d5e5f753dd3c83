package io.github.laravelspring.validation.internal;

import io.github.laravelspring.support.internal.MeteredText;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A regular expression that gives up, as PCRE does, instead of backtracking for ever or overflowing the stack.
 *
 * @param onBytes whether it sees UTF-8 bytes, as a PHP pattern without the {@code u} flag does
 */
record BoundedPattern(Pattern pattern, boolean onBytes) {

    private static final long BASE_STEPS = 1_000_000;
    private static final long STEPS_PER_CHARACTER = 50;

    static BoundedPattern of(Pattern pattern) {
        return new BoundedPattern(pattern, false);
    }

    /** One character for each UTF-8 byte. */
    static String asBytes(String text) {
        return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    }

    /** Whether the text has a match; empty when the search gave up. */
    Optional<Boolean> find(String text) {
        String subject = onBytes ? asBytes(text) : text;
        long steps = BASE_STEPS + STEPS_PER_CHARACTER * subject.length();
        try {
            return Optional.of(pattern.matcher(new MeteredText(subject, steps, OutOfSteps::new))
                    .find());
        } catch (OutOfSteps | StackOverflowError tooCostly) {
            return Optional.empty();
        }
    }

    private static final class OutOfSteps extends RuntimeException {

        OutOfSteps() {
            super(null, null, false, false);
        }
    }
}

package io.github.laravelspring.validation.internal;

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
        try {
            return Optional.of(pattern.matcher(new MeteredText(onBytes ? asBytes(text) : text))
                    .find());
        } catch (OutOfSteps | StackOverflowError tooCostly) {
            return Optional.empty();
        }
    }

    private static final class MeteredText implements CharSequence {

        private final String text;
        private long steps;

        MeteredText(String text) {
            this.text = text;
            this.steps = BASE_STEPS + STEPS_PER_CHARACTER * text.length();
        }

        @Override
        public char charAt(int index) {
            if (steps-- == 0) {
                throw new OutOfSteps();
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.subSequence(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }

    private static final class OutOfSteps extends RuntimeException {

        OutOfSteps() {
            super(null, null, false, false);
        }
    }
}

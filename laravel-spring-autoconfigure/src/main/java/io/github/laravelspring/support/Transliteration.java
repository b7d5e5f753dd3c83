package io.github.laravelspring.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.core.io.ClassPathResource;

/** Spells text in ASCII, dropping the characters that have no such spelling. */
final class Transliteration {

    private static final Map<Integer, String> SPELLINGS = load();

    private Transliteration() {}

    static String ascii(String text) {
        StringBuilder ascii = new StringBuilder(text.length());
        text.codePoints().forEach(character -> {
            if (character == '\t' || character == '\n' || character == '\r') {
                ascii.append(' ');
            } else if (character >= ' ' && character <= '~') {
                ascii.appendCodePoint(character);
            } else {
                ascii.append(SPELLINGS.getOrDefault(character, ""));
            }
        });
        return ascii.toString();
    }

    static String slug(String title, String separator) {
        String words = Str.lower(ascii(title)).replace("@", " at ").replaceAll("[-_]", " ");
        String spaced = separator.isEmpty() ? words : words.replace(separator, " ");
        return spaced.replaceAll("[^a-z0-9 ]", "").strip().replaceAll(" +", Matcher.quoteReplacement(separator));
    }

    private static Map<Integer, String> load() {
        Map<Integer, String> spellings = new HashMap<>();
        Matcher line = Pattern.compile("(?md)^\\[(.+)](.+)$").matcher(read());
        while (line.find()) {
            String spelling = line.group(1);
            line.group(2).codePoints().forEach(character -> spellings.put(character, spelling));
        }
        return spellings;
    }

    private static String read() {
        try {
            return new ClassPathResource("ascii.txt", Transliteration.class).getContentAsString(StandardCharsets.UTF_8);
        } catch (IOException exception) {
            throw new UncheckedIOException(exception);
        }
    }
}

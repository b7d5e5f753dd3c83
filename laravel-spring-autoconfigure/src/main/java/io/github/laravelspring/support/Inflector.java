package io.github.laravelspring.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.support.PropertiesLoaderUtils;

/** English plurals and singulars. Its answers equal Laravel's, odd ones included, because they name tables. */
final class Inflector {

    private static final String LATIN_STEMS = "alumn|bacill|cact|foc|fung|nucle|radi|stimul|syllab|termin";
    private static final String GREEK_STEMS = "analys|ax|cris|test|thes";
    private static final String OES_STEMS = "buffal|her|potat|tomat|volcan";

    private static final List<Suffix> PLURALS = List.of(
            suffix("(status|alias)", "$1es"),
            suffix("(quiz)", "$1zes"),
            suffix("([ml])ouse", "$1ice"),
            suffix("(matr|vert|ind)[ie]x", "$1ices"),
            suffix("(x|ch|ss|sh)", "$1es"),
            suffix("([^aeiouy]|qu)y", "$1ies"),
            suffix("(gulf)", "$1s"),
            suffix("([^f])fe", "$1ves"),
            suffix("([lr])f", "$1ves"),
            suffix("sis", "ses"),
            suffix("([ti])um", "$1a"),
            suffix("(tax|criteri)on", "$1a"),
            suffix("(p)erson", "$1eople"),
            suffix("(m)an", "$1en"),
            suffix("(child)", "$1ren"),
            suffix("(f)oot", "$1eet"),
            suffix("(" + OES_STEMS + ")o", "$1oes"),
            suffix("(" + LATIN_STEMS + "|vir)us", "$1i"),
            suffix("us", "uses"),
            suffix("(" + GREEK_STEMS + ")is", "$1es"),
            suffix("s?", "s"));

    private static final List<Suffix> SINGULARS = List.of(
            suffix("(status|alias)(?:es)?", "$1"),
            suffix("(campus|series|news|^tights|^shorts)", "$1"),
            suffix("(quiz)zes", "$1"),
            suffix("(matr)ices", "$1ix"),
            suffix("(vert|ind)ices", "$1ex"),
            suffix("(" + LATIN_STEMS + "|viri?)i", "$1us"),
            suffix("([ftw]ax)es", "$1"),
            suffix("(" + GREEK_STEMS + ")es", "$1is"),
            suffix("(shoe|slave|ouse|movie|menu|tive|hive|drive|dive|olive)s", "$1"),
            suffix("(o|x|ch|ss|sh)es", "$1"),
            suffix("([^a])uses", "$1us"),
            suffix("([ml])ice", "$1ouse"),
            suffix("([^aeiouy]|qu)ies", "$1y"),
            suffix("([lr])ves", "$1f"),
            suffix("([^fo])ves", "$1fe"),
            suffix("(diagno|^ba|progno|synop)ses", "$1sis"),
            suffix("(tax|criteri)a", "$1on"),
            suffix("([ti])a", "$1um"),
            suffix("(p)eople", "$1erson"),
            suffix("(m)en", "$1an"),
            suffix("(child)ren", "$1"),
            suffix("(f)eet", "$1oot"),
            suffix("s", ""));

    private static final Pattern PLURAL_ALREADY = Pattern.compile("\\w+(media|ware)");
    private static final Pattern SINGULAR_ALREADY = Pattern.compile("\\w+media|.*ss");
    private static final List<UnaryOperator<String>> CASES =
            List.of(Str::lower, Str::upper, Str::ucfirst, Str::ucwords);

    private static final Properties WORDS = loadWords();
    private static final Set<String> UNINFLECTED = words("uninflected");
    private static final Set<String> NO_PLURAL = words("plural-already");
    private static final Set<String> NO_SINGULAR = words("singular-already");
    private static final Map<String, String> PLURAL_OF = irregular(0, 1);
    private static final Map<String, String> SINGULAR_OF = irregular(1, 0);

    private Inflector() {}

    static String plural(String word) {
        String lower = Str.lower(word);
        boolean stays = word.isEmpty()
                || endsInPunctuation(word)
                || NO_PLURAL.contains(lower)
                || PLURAL_ALREADY.matcher(lower).matches();
        return stays ? word : inflect(word, PLURAL_OF, PLURALS);
    }

    static String singular(String word) {
        String lower = Str.lower(word);
        boolean stays =
                NO_SINGULAR.contains(lower) || SINGULAR_ALREADY.matcher(lower).matches();
        return stays ? word : inflect(word, SINGULAR_OF, SINGULARS);
    }

    private static String inflect(String word, Map<String, String> irregular, List<Suffix> suffixes) {
        String lower = Str.lower(word);
        if (UNINFLECTED.contains(lower)) {
            return word;
        }
        if (irregular.containsKey(lower)) {
            return inCaseOf(word, irregular.get(lower));
        }
        for (Suffix suffix : suffixes) {
            Matcher matcher = suffix.pattern().matcher(word);
            if (matcher.find()) {
                return inCaseOf(word, matcher.replaceFirst(suffix.replacement()));
            }
        }
        return word;
    }

    static String inCaseOf(String model, String word) {
        return CASES.stream()
                .filter(casing -> casing.apply(model).equals(model))
                .findFirst()
                .map(casing -> casing.apply(word))
                .orElse(word);
    }

    private static boolean endsInPunctuation(String word) {
        char last = word.charAt(word.length() - 1);
        return last < 128 ? !Character.isLetterOrDigit(last) : Character.isSurrogate(last);
    }

    private static Suffix suffix(String ending, String replacement) {
        return new Suffix(Pattern.compile(ending + "$", Pattern.CASE_INSENSITIVE), replacement);
    }

    private static Set<String> words(String list) {
        return Set.copyOf(List.of(WORDS.getProperty(list).split(",\\s*")));
    }

    private static Map<String, String> irregular(int from, int to) {
        Map<String, String> forms = new HashMap<>();
        for (String pair : words("irregular")) {
            List<String> sides = List.of(pair.split(">"));
            forms.put(sides.get(from), sides.get(to));
        }
        return forms;
    }

    private static Properties loadWords() {
        try {
            return PropertiesLoaderUtils.loadProperties(
                    new ClassPathResource("inflections.properties", Inflector.class));
        } catch (IOException exception) {
            throw new UncheckedIOException(exception);
        }
    }

    private record Suffix(Pattern pattern, String replacement) {}
}

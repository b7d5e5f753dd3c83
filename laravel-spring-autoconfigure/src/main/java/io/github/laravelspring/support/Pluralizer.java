package io.github.laravelspring.support;

import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;
import org.springframework.util.StringUtils;

/** The language of {@link Str#plural} and {@link Str#singular}. */
public final class Pluralizer {

    /** Each rule is an ending and what replaces it. The first that fits is used. */
    private static final Map<String, Language> LANGUAGES = Map.of(
            "french",
            new Language(
                    "[sxz]>$0 ^(bal|carnaval|festival|récital|régal|chacal|pneu|bleu|landau)>$1s (au|eu)>$1x al>aux"
                            + " ^(b|cor|ém|soupir|trav|vant|vitr)ail>$1aux ^(bijou|caillou|chou|genou|hibou|joujou|pou)>$1x >s",
                    "^(b|cor|ém|soupir|trav|vant|vitr)aux>$1ail (eau|eu|ou)x>$1 aux>al s>"),
            "norwegian-bokmal",
            new Language("er>ere r>re e>er >er", "ere>er er>"),
            "portuguese",
            new Language(
                    "^(alem|c|capit|p)ão>$1ães ^(irm|m|cidad|órf)ão>$1ãos ão>ões ([^aeiou])ês>$1eses [sx]>$0 ([rz])>$1es m>ns"
                            + " el>éis ol>óis il>is ([au])l>$1is >s",
                    "(ões|ães|ãos)>ão ([rz])es>$1 eses>ês ns>m éis>el óis>ol ([au])is>$1l is>il s>"),
            "spanish",
            new Language(
                    "z>ces án>anes én>enes ín>ines ón>ones ún>unes ás>ases és>eses ús>uses ^(mes|gas|dios|país)>$1es [sx]>$0"
                            + " ([aeiouáéó])>$1s >es",
                    "ces>z iones>ión ([^aeiou])ones>$1ón ^(mes|gas|dios|país)es>$1 ([aeiouí][lrndjy])es>$1 s>"),
            "turkish",
            new Language("([eiöü][^aeıioöuü]{0,6})>$1ler >lar", "l[ae]r>"));

    private static volatile @Nullable Language current;

    private Pluralizer() {}

    /**
     * Takes {@code english}, {@code french}, {@code norwegian-bokmal}, {@code portuguese}, {@code spanish} or
     * {@code turkish}, for the whole process. The default names of models' tables change with it.
     */
    public static void useLanguage(String language) {
        Assert.isTrue(
                language.equals("english") || LANGUAGES.containsKey(language),
                () -> "There are no plurals for '" + language + "', only for english and "
                        + new TreeSet<>(LANGUAGES.keySet()) + ".");
        current = LANGUAGES.get(language);
    }

    static String plural(String word) {
        Language language = current;
        return language == null ? Inflector.plural(word) : inflect(word, language.plurals());
    }

    static String singular(String word) {
        Language language = current;
        return language == null ? Inflector.singular(word) : inflect(word, language.singulars());
    }

    private static String inflect(String word, String rules) {
        for (String rule : StringUtils.tokenizeToStringArray(rules, " ")) {
            Matcher ending =
                    Pattern.compile("(?iu)" + Str.before(rule, ">") + "$").matcher(word);
            if (!word.isEmpty() && ending.find()) {
                return Inflector.inCaseOf(word, ending.replaceFirst(Str.after(rule, ">")));
            }
        }
        return word;
    }

    private record Language(String plurals, String singulars) {}
}

package io.github.laravelspring.mail.internal;

import io.github.laravelspring.mail.internal.Stylesheet.Declaration;
import io.github.laravelspring.mail.internal.Stylesheet.StyleRule;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Selector.SelectorParseException;

/** Moves a theme's rules into {@code style} attributes, since many mail programs drop style sheets. */
final class CssInliner {

    private static final Pattern IDS = Pattern.compile("#[\\w-]");
    private static final Pattern CLASSES = Pattern.compile("\\.[\\w-]|\\[|:(?!not\\()[\\w-]");
    private static final Pattern TYPES = Pattern.compile("(?:^|[\\s>+~(])[a-zA-Z]");

    private CssInliner() {}

    /** Media queries, and rules such as {@code :hover} that no attribute can hold, go into the document's head. */
    static void inline(Stylesheet theme, Document document) {
        IdentityHashMap<Element, Map<String, Declaration>> styles = new IdentityHashMap<>();
        List<String> kept = new ArrayList<>(theme.atRules());
        List<StyleRule> weakestFirst = theme.rules().stream()
                .sorted(Comparator.comparingLong(rule -> specificity(rule.selector())))
                .toList();
        for (StyleRule rule : weakestFirst) {
            try {
                for (Element element : document.body().select(rule.selector())) {
                    cascade(styles.computeIfAbsent(element, key -> new LinkedHashMap<>()), rule.declarations());
                }
            } catch (SelectorParseException notStatic) {
                kept.add(rule.selector() + " { " + join(rule.declarations()) + " }");
            }
        }
        styles.forEach((element, style) -> {
            cascade(style, Stylesheet.declarations(element.attr("style")));
            element.attr("style", join(style.values()));
        });
        if (!kept.isEmpty()) {
            document.head().appendElement("style").appendChild(new DataNode(String.join("\n", kept)));
        }
    }

    /** A winner moves to the end, so that it also overrides shorthand properties. */
    private static void cascade(Map<String, Declaration> style, List<Declaration> later) {
        for (Declaration declaration : later) {
            Declaration earlier = style.get(declaration.property());
            if (earlier == null || !earlier.isImportant() || declaration.isImportant()) {
                style.remove(declaration.property());
                style.put(declaration.property(), declaration);
            }
        }
    }

    private static long specificity(String selector) {
        return IDS.matcher(selector).results().count() * 1_000_000
                + CLASSES.matcher(selector).results().count() * 1_000
                + TYPES.matcher(selector).results().count();
    }

    private static String join(Collection<Declaration> declarations) {
        return declarations.stream().map(Declaration::toString).collect(Collectors.joining(" "));
    }
}

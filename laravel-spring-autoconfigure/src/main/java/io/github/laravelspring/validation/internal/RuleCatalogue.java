package io.github.laravelspring.validation.internal;

import io.github.laravelspring.support.internal.Suggestions;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** The rules that have names. */
final class RuleCatalogue {

    private static final Map<String, String> ALIASES = Map.of("int", "integer", "bool", "boolean");

    private final Map<String, Function<Parameters, Step>> rules = new ConcurrentHashMap<>();

    RuleCatalogue() {
        PresenceRules.addTo(this);
        TypeRules.addTo(this);
        TextRules.addTo(this);
        FormatRules.addTo(this);
        SizeRules.addTo(this);
        ComparisonRules.addTo(this);
        DateRules.addTo(this);
        UploadRules.addTo(this);
        PasswordRules.addTo(this);
        add("exists", RuleKind.LOOKUP, parameters -> new TableCheck(TableSearch.parse("exists", parameters)));
        add("unique", RuleKind.LOOKUP, parameters -> new TableCheck(TableSearch.parse("unique", parameters)));
    }

    void add(String name, RuleKind kind, Function<Parameters, Check> compiler) {
        rules.put(name, parameters -> new Step(name, parameters.all(), kind, compiler.apply(parameters)));
    }

    void add(String name, Function<Parameters, Check> compiler) {
        add(name, RuleKind.ORDINARY, compiler);
    }

    /** Adds a rule that takes no parameter. */
    void addPlain(String name, Check check) {
        addPlain(name, RuleKind.ORDINARY, check);
    }

    void addPlain(String name, RuleKind kind, Check check) {
        add(name, kind, parameters -> {
            parameters.options();
            return check;
        });
    }

    Set<String> names() {
        return Collections.unmodifiableSet(rules.keySet());
    }

    Step compile(NamedRule rule) {
        Function<Parameters, Step> compiler = rules.get(ALIASES.getOrDefault(rule.name(), rule.name()));
        if (compiler == null) {
            throw new IllegalArgumentException(
                    "there is no rule '" + rule.name() + "'." + Suggestions.didYouMean(rule.name(), names()));
        }
        try {
            return compiler.apply(new Parameters(rule.parameters()));
        } catch (IllegalArgumentException misuse) {
            throw new IllegalArgumentException("'" + rule.name() + "' " + misuse.getMessage() + ".", misuse);
        }
    }
}

package io.github.laravelspring.view.internal;

import io.github.laravelspring.expression.internal.PhpToken;
import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.SourcePosition;
import io.github.laravelspring.expression.internal.runtime.SourceText;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The directives that templates can use: Blade's own, in any case, and the app's. Thread-safe. */
final class Directives {

    private static final Pattern NAME = Pattern.compile("\\w+(?:::\\w+)?");
    private static final Map<String, Directive> BUILT_IN = new BuiltInDirectives().all();

    private final Map<String, Directive> custom = new ConcurrentHashMap<>();

    @FunctionalInterface
    interface Directive {
        void compile(Call call);
    }

    /** One use of a directive. The arguments are null when it has no brackets. */
    record Call(String label, SourcePosition position, BladeTokens.@Nullable Code arguments, BladeTokens output) {

        /** Adds code in which {@code %s} stands for the arguments. */
        void emit(String template) {
            output.generated(template, label, position, arguments);
        }

        void embed(PhpToken.Embedded syntax) {
            output.add(PhpToken.embedded(label, position, syntax));
        }

        void mark(String marker) {
            output.add(PhpToken.marker(marker, label, position));
        }

        String text() {
            return arguments == null ? "" : arguments.text();
        }

        Call withArguments() {
            if (text().isEmpty()) {
                throw position.error(
                        label + " needs arguments in brackets. To print it as text, write @" + label + ".");
            }
            return this;
        }
    }

    @Nullable
    Directive find(String name) {
        return custom.getOrDefault(name, BUILT_IN.get(name.toLowerCase(Locale.ROOT)));
    }

    Set<String> names() {
        return Stream.concat(BUILT_IN.keySet().stream(), custom.keySet().stream())
                .collect(Collectors.toSet());
    }

    void define(String name, UnaryOperator<String> expansion) {
        add(name, call -> {
            String code;
            try {
                code = expansion.apply(call.text());
            } catch (RuntimeException failure) {
                throw PhpError.located(failure, call.position());
            }
            new BladeScanner(SourceText.generated(call.label(), code, call.position()), call.output(), this).scan();
        });
    }

    /** Defines the four directives of a condition, which call the function to decide. */
    void defineCondition(String name, String function) {
        add(name, call -> call.emit("if (" + function + "(%s)):"));
        add("unless" + name, call -> call.emit("if (!" + function + "(%s)):"));
        add("else" + name, call -> call.emit("elseif (" + function + "(%s)):"));
        add("end" + name, call -> call.emit("endif;"));
    }

    private void add(String name, Directive directive) {
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException(
                    "'" + name + "' cannot name a directive: use only letters, digits and underscores.");
        }
        custom.put(name, directive);
    }
}

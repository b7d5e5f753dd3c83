package io.github.laravelspring.expression.internal;

import io.github.laravelspring.expression.internal.runtime.PhpLibrary;
import io.github.laravelspring.expression.internal.runtime.SlotLayout;
import io.github.laravelspring.expression.internal.runtime.SourcePosition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the parsers share about names: the variables of the function being read, imports, and the names used. */
final class ParseScope {

    private final Map<String, String> imports = new HashMap<>();
    private final List<NameUse> uses = new ArrayList<>();
    private final Set<String> declaredFunctions = new HashSet<>();
    private SlotLayout layout = new SlotLayout();
    private int loops;

    SlotLayout layout() {
        return layout;
    }

    VariableNode variable(String name, SourcePosition position) {
        return new VariableNode(name, layout.declare(name), position);
    }

    <T> T inFunction(SlotLayout functionLayout, Supplier<T> parser) {
        SlotLayout outerLayout = layout;
        int outerLoops = loops;
        layout = functionLayout;
        loops = 0;
        T result = parser.get();
        layout = outerLayout;
        loops = outerLoops;
        return result;
    }

    <T> T inLoop(Supplier<T> parser) {
        loops++;
        T result = parser.get();
        loops--;
        return result;
    }

    int loops() {
        return loops;
    }

    void addImport(String name, @Nullable String alias) {
        imports.put(
                alias != null ? alias : PhpLibrary.simpleName(name), name.startsWith("\\") ? name.substring(1) : name);
    }

    String className(String written) {
        if (written.startsWith("\\")) {
            return written.substring(1);
        }
        int separator = written.indexOf('\\');
        String first = separator < 0 ? written : written.substring(0, separator);
        return imports.getOrDefault(first, first) + written.substring(first.length());
    }

    void use(NameUse.Kind kind, String name, String member, SourcePosition position) {
        uses.add(new NameUse(kind, name, member, position));
    }

    void declareFunction(String name) {
        declaredFunctions.add(name.toLowerCase(Locale.ROOT));
    }

    List<NameUse> uses() {
        return uses.stream()
                .filter(use -> use.kind() != NameUse.Kind.FUNCTION
                        || !declaredFunctions.contains(use.name().toLowerCase(Locale.ROOT)))
                .toList();
    }
}

package io.github.laravelspring.view.internal;

import io.github.laravelspring.expression.internal.PhpExpression;
import io.github.laravelspring.expression.internal.PhpParser;
import io.github.laravelspring.expression.internal.PhpStatement;
import io.github.laravelspring.expression.internal.PhpToken;
import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.expression.internal.runtime.SourcePosition;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.view.ComponentAttributeBag;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code @props}: which attributes are variables, and their defaults. */
final class PropsNode implements PhpStatement {

    private final PhpExpression declaration;
    private final SourcePosition position;

    /** The last declaration that was read, which is the same array each time when it is all literals. */
    private volatile @Nullable Declared last;

    /** A prop without a default has {@link PhpTypes#MISSING}. */
    private record Declared(@Nullable Object source, Map<String, @Nullable Object> defaults) {}

    private PropsNode(PhpExpression declaration, SourcePosition position) {
        this.declaration = declaration;
        this.position = position;
    }

    static PhpStatement parse(PhpParser parser, PhpToken opener) {
        PhpExpression declaration = parser.expression();
        parser.tokens().expect(";");
        return new PropsNode(declaration, opener.position());
    }

    /** The names of a list such as {@code ['a', 'b' => 1]}, with their defaults. */
    static Map<String, @Nullable Object> defaults(@Nullable Object list) {
        Map<String, @Nullable Object> defaults = new LinkedHashMap<>();
        PhpArray.from(list)
                .forEach((key, value) -> defaults.put(
                        PhpTypes.text(key instanceof Long ? value : key).intern(),
                        key instanceof Long ? PhpTypes.MISSING : value));
        return defaults;
    }

    @Override
    public int execute(PhpFrame frame) {
        try {
            Object source = declaration.evaluate(frame);
            Declared declared = last;
            if (declared == null || declared.source() != source) {
                declared = new Declared(source, defaults(source));
                last = declared.defaults().values().stream().allMatch(PropsNode::isPlain) ? declared : null;
            }
            if (!(frame.initial() instanceof AnonymousScope scope && scope.declareProps(declared.defaults()))) {
                assignVariables(frame, declared.defaults());
            }
            return NEXT;
        } catch (RuntimeException failure) {
            throw PhpError.located(failure, position);
        }
    }

    /** Whether a default can be kept between renders without holding on to a request's objects. */
    private static boolean isPlain(@Nullable Object value) {
        return value == null
                || value == PhpTypes.MISSING
                || PhpTypes.isScalar(value)
                || (value instanceof PhpArray array && array.isEmpty());
    }

    private static void assignVariables(PhpFrame frame, Map<String, @Nullable Object> defaults) {
        ComponentAttributeBag all =
                frame.find("attributes") instanceof ComponentAttributeBag bag ? bag : ComponentAttributeBag.EMPTY;
        defaults.forEach((name, fallback) -> {
            Object current = frame.find(name);
            Object value = current == null || current == PhpTypes.MISSING
                    ? all.get(name, all.get(Str.kebab(name), fallback))
                    : current;
            frame.put(name, value == PhpTypes.MISSING ? current : value);
        });
        ComponentAttributeBag rest =
                all.filter((value, name) -> !defaults.containsKey(Str.camel(name)) && !defaults.containsKey(name));
        rest.keySet().forEach(name -> frame.put(name, PhpTypes.MISSING));
        frame.put("attributes", rest);
    }
}

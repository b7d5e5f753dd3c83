package io.github.laravelspring.view.internal;

import io.github.laravelspring.expression.internal.PhpExpression;
import io.github.laravelspring.expression.internal.PhpParser;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpHtml;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.support.Htmlable;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.view.ComponentAttributeBag;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;

/** The attributes of one use of a component's or slot's tag, with their values. */
final class TagAttributes {

    /** The attribute by which a component passes its own bag on. */
    static final String FORWARDED = "attributes";

    private final Shape shape;
    private final @Nullable Object[] values;

    /** What is known of the attributes when the tag is compiled. */
    static final class Shape {

        private final String[] names;
        private final String[] variables;
        private final List<Boolean> bound;
        private final int forwarded;

        Shape(List<String> names, List<Boolean> bound) {
            this.names = names.toArray(String[]::new);
            this.variables =
                    names.stream().map(name -> Str.camel(name).intern()).toArray(String[]::new);
            this.bound = bound;
            this.forwarded = names.indexOf(FORWARDED);
        }

        List<PhpExpression> parseValues(PhpParser parser) {
            List<PhpExpression> values = new ArrayList<>();
            while (values.size() < names.length) {
                values.add(parser.expression());
                parser.tokens().expect(";");
            }
            return values;
        }

        TagAttributes evaluate(PhpFrame frame, List<PhpExpression> expressions) {
            @Nullable Object[] values = new Object[names.length];
            for (int index = 0; index < values.length; index++) {
                values[index] = expressions.get(index).evaluate(frame);
            }
            return new TagAttributes(this, values);
        }
    }

    private TagAttributes(Shape shape, @Nullable Object[] values) {
        this.shape = shape;
        this.values = values;
    }

    /** The value for a variable in camel case, unescaped, or {@link PhpTypes#MISSING}. */
    @Nullable
    Object find(String variable) {
        for (int index = values.length - 1; index >= 0; index--) {
            if (shape.variables[index].equals(variable)) {
                return values[index];
            }
        }
        for (Map.Entry<String, @Nullable Object> attribute : forwarded().entrySet()) {
            if (Str.camel(attribute.getKey()).equals(variable)) {
                return attribute.getValue();
            }
        }
        return PhpTypes.MISSING;
    }

    /** The value of the first attribute of this name, which then no longer counts as one. */
    @Nullable
    Object take(String name) {
        for (int index = 0; index < values.length; index++) {
            if (shape.names[index].equals(name)) {
                Object value = values[index];
                values[index] = PhpTypes.MISSING;
                return value;
            }
        }
        return null;
    }

    boolean hasExactly(String name) {
        return ObjectUtils.containsElement(shape.names, name) || forwarded().containsKey(name);
    }

    List<String> variables() {
        return Stream.concat(
                        Arrays.stream(shape.variables),
                        forwarded().keySet().stream().map(Str::camel))
                .toList();
    }

    /** The attributes that are not taken as the given variables, with bound values escaped. */
    ComponentAttributeBag bag(Predicate<String> isTaken) {
        Map<String, @Nullable Object> own = new LinkedHashMap<>();
        for (int index = 0; index < values.length; index++) {
            if (index != shape.forwarded
                    && values[index] != PhpTypes.MISSING
                    && !isTaken.test(shape.variables[index])) {
                own.put(shape.names[index], shape.bound.get(index) ? escaped(values[index]) : values[index]);
            }
        }
        if (shape.forwarded < 0) {
            return own.isEmpty() ? ComponentAttributeBag.EMPTY : new ComponentAttributeBag(own);
        }
        return forwarded()
                .filter((value, name) -> !isTaken.test(Str.camel(name)))
                .merge(own, false);
    }

    private ComponentAttributeBag forwarded() {
        return shape.forwarded >= 0 && values[shape.forwarded] instanceof ComponentAttributeBag bag
                ? bag
                : ComponentAttributeBag.EMPTY;
    }

    private static @Nullable Object escaped(@Nullable Object value) {
        if (value instanceof Htmlable html) {
            return html.toHtml();
        }
        boolean printable = value instanceof String || (PhpTypes.isObject(value) && PhpTypes.isPrintable(value));
        return printable ? PhpHtml.escape(PhpTypes.text(value)) : value;
    }
}

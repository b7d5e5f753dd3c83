package io.github.laravelspring.expression.internal.library;

import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpNative;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.routing.URL;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.PhpValues;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** PHP's {@code filter_var}, with the filters that validate and no options. */
@PhpNative
final class FilterFunctions {

    private static final int INTEGER = 257;
    private static final int BOOLEAN = 258;
    private static final int FLOAT = 259;
    private static final int URL = 273;
    private static final int EMAIL = 274;
    private static final Pattern ADDRESS = Pattern.compile(
            "[\\w!#$%&'*+/=?^`{|}~-]++(?:\\.[\\w!#$%&'*+/=?^`{|}~-]++)*+@[A-Za-z0-9-]++(?:\\.[A-Za-z0-9-]++)++");

    private FilterFunctions() {}

    public static Object filterVar(@Nullable Object value, int filter) {
        String text = PhpTypes.isArray(value) ? "" : PhpTypes.text(value);
        return switch (filter) {
            case BOOLEAN -> Set.of("1", "true", "on", "yes").contains(Str.lower(text.strip()));
            case INTEGER -> text.strip().matches("[-+]?(0|[1-9]\\d{0,17})") ? PhpTypes.number(text) : false;
            case FLOAT -> PhpValues.isNumeric(text) ? PhpTypes.real(text) : false;
            case URL -> Str.isUrl(text) ? text : false;
            case EMAIL -> ADDRESS.matcher(text).matches() ? text : false;
            default -> throw new PhpError("filter_var() has no filter " + filter + ".");
        };
    }
}

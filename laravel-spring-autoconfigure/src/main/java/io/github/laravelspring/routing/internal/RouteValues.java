package io.github.laravelspring.routing.internal;

import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.support.internal.EnumValues;
import io.github.laravelspring.support.internal.Members;
import io.github.laravelspring.support.internal.PhpValues;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** How objects appear in URLs. */
final class RouteValues {

    private RouteValues() {}

    /** Models and enums become their keys. A column names the attribute to use in place of the route key. */
    static @Nullable Object plain(@Nullable Object value, @Nullable String column) {
        if (value instanceof Model<?> model) {
            return column == null ? model.getRouteKey() : plain(Members.read(model, column), null);
        }
        if (value instanceof Collection<?> items) {
            return items.stream().map(item -> plain(item, null)).toList();
        }
        return value instanceof Enum<?> constant ? EnumValues.valueOf(constant) : value;
    }

    static String text(@Nullable Object value, @Nullable String column) {
        return PhpValues.toText(plain(value, column));
    }
}

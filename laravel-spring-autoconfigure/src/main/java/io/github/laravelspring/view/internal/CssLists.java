package io.github.laravelspring.view.internal;

import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.support.Str;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The values of {@code @class} and {@code @style}: listed items, and keys whose condition holds. */
public final class CssLists {

    private CssLists() {}

    public static String classes(@Nullable Object items) {
        return String.join(" ", selected(items));
    }

    public static String styles(@Nullable Object items) {
        return selected(items).stream().map(style -> Str.finish(style, ";")).collect(Collectors.joining(" "));
    }

    private static List<String> selected(@Nullable Object items) {
        List<String> selected = new ArrayList<>();
        PhpArray.cast(items).forEach((key, value) -> {
            if (key instanceof Long || PhpTypes.truthy(value)) {
                selected.add(PhpTypes.text(key instanceof Long ? value : key));
            }
        });
        return selected;
    }
}

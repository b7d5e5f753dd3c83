package io.github.laravelspring.expression.internal.library;

import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpCallable;
import io.github.laravelspring.expression.internal.runtime.PhpCallables;
import io.github.laravelspring.expression.internal.runtime.PhpElements;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpOperator;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.support.internal.PhpArrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows dotted paths as {@code data_get} does, reading objects only as a template may. */
final class ItemPaths {

    private ItemPaths() {}

    /** An element or property, or {@link PhpTypes#MISSING}. */
    static @Nullable Object member(PhpFrame frame, @Nullable Object target, @Nullable Object key) {
        if (PhpArrays.isArray(target)) {
            return frame.admit(PhpElements.find(target, key));
        }
        return PhpTypes.isObject(target) ? frame.property(target, PhpTypes.text(key)) : PhpTypes.MISSING;
    }

    /** The value at a path, or {@link PhpTypes#MISSING}. A key that has dots itself wins; no path means the target. */
    static @Nullable Object find(PhpFrame frame, @Nullable Object target, @Nullable Object path) {
        if (path == null || PhpTypes.isArray(path)) {
            return path == null
                    ? target
                    : follow(frame, target, PhpArray.from(path).texts());
        }
        String text = PhpTypes.text(path);
        boolean plain = text.indexOf('.') < 0 && !text.equals("*");
        Object direct = plain || PhpArrays.isArray(target) ? member(frame, target, path) : PhpTypes.MISSING;
        return plain || direct != PhpTypes.MISSING ? direct : follow(frame, target, List.of(text.split("\\.", -1)));
    }

    static @Nullable Object get(PhpFrame frame, @Nullable Object target, @Nullable Object path) {
        Object value = find(frame, target, path);
        return value == PhpTypes.MISSING ? null : value;
    }

    /** A function of an item and its key: the closure itself, or one that reads the path. */
    static PhpCallable reader(PhpFrame frame, @Nullable Object pathOrClosure) {
        return PhpCallables.isClosure(pathOrClosure)
                ? PhpCallables.from(frame, pathOrClosure)
                : arguments -> get(frame, arguments[0], pathOrClosure);
    }

    /** The test that the arguments of {@code where} and its kin stand for: a closure, or a path, operator and value. */
    static PhpCallable test(PhpFrame frame, Object[] criteria) {
        PhpCallable reader = reader(frame, criteria.length == 0 ? null : criteria[0]);
        if (criteria.length < 2) {
            return reader;
        }
        PhpOperator operator = criteria.length == 2 ? PhpOperator.EQUAL : PhpOperator.of(PhpTypes.text(criteria[1]));
        return arguments -> operator.apply(reader.call(arguments), criteria[criteria.length - 1]);
    }

    private static @Nullable Object follow(PhpFrame frame, @Nullable Object target, List<String> segments) {
        if (segments.isEmpty() || target == PhpTypes.MISSING) {
            return target;
        }
        List<String> rest = segments.subList(1, segments.size());
        if (!segments.get(0).equals("*")) {
            return follow(frame, member(frame, target, segments.get(0)), rest);
        }
        if (!PhpTypes.isIterable(target)) {
            return PhpTypes.MISSING;
        }
        PhpArray found = PhpArray.from(target).reindexed().map((item, key) -> get(frame, item, rest));
        return rest.contains("*") ? ArrMethods.collapse(found) : found;
    }
}

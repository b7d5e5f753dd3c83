package io.github.laravelspring.expression.internal.library;

import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpCallable;
import io.github.laravelspring.expression.internal.runtime.PhpCallables;
import io.github.laravelspring.expression.internal.runtime.PhpDefault;
import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpNative;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.support.Arr;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.PhpArrays;
import io.github.laravelspring.support.internal.PhpValues;
import org.jspecify.annotations.Nullable;

/** PHP's functions that test, name and convert types, and that look at the running code. */
@PhpNative
final class TypeFunctions {

    private TypeFunctions() {}

    public static boolean isNull(@Nullable Object value) {
        return value == null;
    }

    public static boolean isArray(@Nullable Object value) {
        return PhpTypes.isArray(value);
    }

    public static boolean isString(@Nullable Object value) {
        return value instanceof String;
    }

    public static boolean isInt(@Nullable Object value) {
        return value instanceof Number && PhpValues.isInteger(value);
    }

    public static boolean isFloat(@Nullable Object value) {
        return value instanceof Number && !PhpValues.isInteger(value);
    }

    public static boolean isBool(@Nullable Object value) {
        return value instanceof Boolean;
    }

    public static boolean isNumeric(@Nullable Object value) {
        return PhpValues.isNumeric(value);
    }

    public static boolean isScalar(@Nullable Object value) {
        return PhpTypes.isScalar(value);
    }

    public static boolean isObject(@Nullable Object value) {
        return PhpTypes.isObject(value);
    }

    public static boolean isIterable(@Nullable Object value) {
        return PhpTypes.isIterable(value);
    }

    public static boolean isCountable(@Nullable Object value) {
        return PhpArrays.isIterable(value);
    }

    public static boolean isCallable(PhpFrame frame, @Nullable Object value) {
        return value instanceof String name ? functionExists(frame, name) : PhpCallables.isClosure(value);
    }

    public static boolean isA(PhpFrame frame, @Nullable Object value, String type) {
        return frame.library().isInstance(value, type);
    }

    public static long intval(@Nullable Object value, @PhpDefault("10") int base) {
        if (base == 10 || !(value instanceof String text)) {
            return PhpTypes.integer(value);
        }
        String digits = text.strip().replaceFirst("(?i)^(-?)0[xob](?=.)", "$1");
        int start = digits.startsWith("-") ? 1 : 0;
        int end = start;
        while (end < digits.length() && Character.digit(digits.charAt(end), base) >= 0) {
            end++;
        }
        return end == start ? 0 : Long.parseLong(digits.substring(0, end), base);
    }

    public static double floatval(@Nullable Object value) {
        return PhpTypes.real(value);
    }

    public static String strval(@Nullable Object value) {
        return PhpTypes.text(value);
    }

    public static boolean boolval(@Nullable Object value) {
        return PhpTypes.truthy(value);
    }

    public static String gettype(@Nullable Object value) {
        return switch (PhpTypes.isObject(value) ? "object" : PhpTypes.typeName(value)) {
            case "null" -> "NULL";
            case "bool" -> "boolean";
            case "int" -> "integer";
            case "float" -> "double";
            case "object" -> "object";
            default -> PhpTypes.typeName(value);
        };
    }

    public static String getDebugType(@Nullable Object value) {
        return PhpTypes.isObject(value) ? PhpTypes.className(value) : PhpTypes.typeName(value);
    }

    public static String getClass(@Nullable Object object) {
        return PhpTypes.className(object);
    }

    public static PhpArray getObjectVars(@Nullable Object object) {
        return PhpArray.from(object);
    }

    public static boolean propertyExists(PhpFrame frame, @Nullable Object object, String property) {
        return object != null && frame.property(object, property) != PhpTypes.MISSING;
    }

    public static boolean methodExists(PhpFrame frame, @Nullable Object object, String method) {
        return object != null && frame.library().methods().has(object.getClass(), method);
    }

    public static boolean functionExists(PhpFrame frame, String function) {
        return frame.library().hasFunction(function) || frame.execution().declared(function) != null;
    }

    public static boolean classExists(PhpFrame frame, String name) {
        return frame.library().hasClass(name);
    }

    public static boolean defined(PhpFrame frame, String name) {
        return frame.library().hasConstant(name);
    }

    public static @Nullable Object constant(PhpFrame frame, String name) {
        return name.contains("::")
                ? frame.library().type(Str.before(name, "::")).constant(Str.after(name, "::"))
                : frame.library().constant(name);
    }

    public static @Nullable Object callUserFunc(PhpCallable callback, Object... arguments) {
        return callback.call(arguments);
    }

    public static @Nullable Object callUserFuncArray(PhpCallable callback, PhpArray arguments) {
        return callback.call(arguments.values().toArray());
    }

    public static PhpArray compact(PhpFrame frame, Object... names) {
        PhpArray variables = new PhpArray();
        for (Object name : Arr.flatten(PhpArray.of(names))) {
            Object value = frame.find(PhpTypes.text(name));
            if (value == PhpTypes.MISSING) {
                throw new PhpError("Undefined variable $" + name + " in compact().");
            }
            variables.set(name, value);
        }
        return variables;
    }

    public static int extract(PhpFrame frame, PhpArray array) {
        array.forEach((name, value) -> frame.put(name.toString(), value));
        return array.size();
    }

    public static PhpArray getDefinedVars(PhpFrame frame) {
        PhpArray variables = new PhpArray();
        frame.names().forEach(name -> variables.set(name, frame.find(name)));
        return variables.filter((value, name) -> value != PhpTypes.MISSING);
    }
}

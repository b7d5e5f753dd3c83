package io.github.laravelspring.testsupport;

import io.github.laravelspring.support.Arr;
import java.lang.reflect.Method;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import tools.jackson.databind.JsonNode;

/** Makes a recorded Laravel call on the Java method of that name, choosing the overload that its arguments fit. */
public final class RecordedCalls {

    private RecordedCalls() {}

    public static List<Object> argumentsOf(JsonNode call) {
        return call.valueStream().skip(1).map(ConformanceCases::plain).collect(Collectors.toCollection(ArrayList::new));
    }

    public static Object call(Class<?> type, Object target, String name, List<Object> arguments) {
        List<Method> overloads = Arrays.stream(type.getMethods())
                .filter(method -> method.getName().equals(name))
                .sorted(Comparator.comparing(Method::isVarArgs)
                        .thenComparing(
                                method -> List.of(method.getParameterTypes()).contains(ZoneId.class)))
                .toList();
        for (Method method : overloads) {
            Object[] values = fitted(method, arguments);
            if (values != null) {
                ReflectionUtils.makeAccessible(method);
                return ReflectionUtils.invokeMethod(method, target, values);
            }
        }
        throw new AssertionError("No method " + name + " takes " + arguments);
    }

    private static Object[] fitted(Method method, List<Object> arguments) {
        Class<?>[] types = method.getParameterTypes();
        List<Object> values = new ArrayList<>(arguments);
        if (method.isVarArgs() && arguments.size() >= types.length - 1) {
            List<Object> rest = Arr.flatten(arguments.subList(types.length - 1, arguments.size()), 1);
            values = new ArrayList<>(arguments.subList(0, types.length - 1));
            values.add(DefaultConversionService.getSharedInstance().convert(rest, types[types.length - 1]));
        }
        if (values.size() != types.length) {
            return null;
        }
        for (int index = 0; index < types.length; index++) {
            values.set(index, converted(values.get(index), types[index]));
            if (!ClassUtils.isAssignableValue(types[index], values.get(index))) {
                return null;
            }
        }
        return values.toArray();
    }

    private static Object converted(Object value, Class<?> type) {
        if (type == ZoneId.class && value instanceof String zone) {
            return ZoneId.of(zone);
        }
        if (type == double.class && value instanceof Number number) {
            return number.doubleValue();
        }
        if (type == String.class && value instanceof Number) {
            return value.toString();
        }
        return type == Map.class && List.of().equals(value) ? Map.of() : value;
    }
}

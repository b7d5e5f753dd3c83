package io.github.laravelspring.support;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.testsupport.ConformanceCases;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Makes a recorded call on the public overload that the compiler would choose, and compares its result. */
final class RecordedCalls {

    private RecordedCalls() {}

    static List<Object> arguments(JsonNode call) {
        List<Object> arguments = new ArrayList<>();
        call.forEach(node -> arguments.add(ConformanceCases.plain(node)));
        return arguments.subList(1, arguments.size());
    }

    static Object invoke(Class<?> type, Object target, String name, List<Object> arguments) {
        Method method = Arrays.stream(type.getMethods())
                .filter(candidate -> candidate.getName().equals(name) && accepts(candidate, arguments))
                .min(Comparator.comparing(Method::isVarArgs).thenComparing(RecordedCalls::vagueness))
                .orElseThrow(() -> new AssertionError(type.getSimpleName() + " has no " + name + arguments));
        ReflectionUtils.makeAccessible(method);
        return ReflectionUtils.invokeMethod(method, target, pack(method, arguments));
    }

    static void assertSameJson(Object actual, JsonNode expected) {
        JsonNode tree = JsonMapper.shared().readTree(JsonMapper.shared().writeValueAsString(actual));
        assertThat(normalize(tree)).isEqualTo(normalize(expected));
    }

    /** Numbers by value, keys in order, and a map keyed 0, 1, 2, … as a list. */
    private static Object normalize(JsonNode node) {
        if (node.isNumber()) {
            return node.doubleValue();
        }
        if (!node.isContainer()) {
            return node;
        }
        List<Object> entries = new ArrayList<>();
        if (node.isArray()) {
            node.forEach(item -> entries.add(Map.entry(String.valueOf(entries.size()), normalize(item))));
        }
        node.properties().forEach(entry -> entries.add(Map.entry(entry.getKey(), normalize(entry.getValue()))));
        return entries;
    }

    private static long vagueness(Method method) {
        return Arrays.stream(method.getParameterTypes())
                .filter(Object.class::equals)
                .count();
    }

    private static boolean accepts(Method method, List<Object> arguments) {
        Class<?>[] types = method.getParameterTypes();
        if (method.isVarArgs() ? arguments.size() < types.length - 1 : arguments.size() != types.length) {
            return false;
        }
        for (int index = 0; index < arguments.size(); index++) {
            boolean spread = method.isVarArgs() && index >= types.length - 1;
            Class<?> type = spread ? types[types.length - 1].getComponentType() : types[index];
            Object argument = arguments.get(index);
            if (!ClassUtils.isAssignableValue(type, argument) && !(type == long.class && argument instanceof Integer)) {
                return false;
            }
        }
        return true;
    }

    private static Object[] pack(Method method, List<Object> arguments) {
        if (!method.isVarArgs()) {
            return arguments.toArray();
        }
        int fixed = method.getParameterCount() - 1;
        Object rest = Array.newInstance(method.getParameterTypes()[fixed].getComponentType(), arguments.size() - fixed);
        for (int index = fixed; index < arguments.size(); index++) {
            Array.set(rest, index - fixed, arguments.get(index));
        }
        Object[] packed = Arrays.copyOf(arguments.toArray(), fixed + 1);
        packed[fixed] = rest;
        return packed;
    }
}

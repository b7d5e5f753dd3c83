package io.github.laravelspring.database;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.testsupport.ConformanceCases;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import tools.jackson.databind.JsonNode;

/** A recorded call, made by reflection on whichever overload of a builder's method takes its arguments. */
record RecordedCall(String name, List<Object> arguments) {

    private static final Object NO_FIT = new Object();

    /** A PHP closure, which Java takes as a lambda for groups and joins, and as a builder for subqueries. */
    record Closure(JsonNode chain) {}

    static Object runChain(Object start, JsonNode chain) {
        Object current = start;
        for (JsonNode call : chain) {
            List<Object> arguments = new ArrayList<>();
            call.valueStream().skip(1).forEach(argument -> arguments.add(argument(argument)));
            current = PhpCallForms.run(current, new RecordedCall(call.get(0).asString(), arguments));
        }
        return current;
    }

    static RecordedCall of(String name, Object... arguments) {
        return new RecordedCall(name, Arrays.asList(arguments));
    }

    /** A method without a result gives true, as Laravel's does. */
    Object on(Object target) {
        List<Method> overloads = Arrays.stream(target.getClass().getMethods())
                .filter(method -> method.getName().equals(name))
                .sorted(Comparator.comparing(Method::isVarArgs).thenComparing(RecordedCall::looseness))
                .toList();
        assertThat(overloads).as("methods called " + name).isNotEmpty();
        for (Method method : overloads) {
            Object[] fitted = fit(method);
            if (fitted != null) {
                ReflectionUtils.makeAccessible(method);
                Object result = ReflectionUtils.invokeMethod(method, target, fitted);
                return method.getReturnType() == void.class ? true : result;
            }
        }
        throw new IllegalArgumentException("Java's types refuse " + this);
    }

    private static long looseness(Method method) {
        return Arrays.stream(method.getParameterTypes())
                .filter(type -> type == Object.class || SqlExpression.class.isAssignableFrom(type))
                .count();
    }

    private Object[] fit(Method method) {
        Class<?>[] types = method.getParameterTypes();
        int fixed = method.isVarArgs() ? types.length - 1 : types.length;
        if (method.isVarArgs() ? arguments.size() < fixed : arguments.size() != fixed) {
            return null;
        }
        Object[] fitted = new Object[types.length];
        for (int index = 0; index < fixed; index++) {
            fitted[index] = fit(arguments.get(index), types[index]);
        }
        if (method.isVarArgs()) {
            fitted[fixed] = fitRest(arguments.subList(fixed, arguments.size()), types[fixed].getComponentType());
        }
        return Arrays.asList(fitted).contains(NO_FIT) ? null : fitted;
    }

    private static Object fitRest(List<Object> rest, Class<?> type) {
        List<?> elements = rest.size() == 1 && rest.get(0) instanceof List<?> list ? list : rest;
        List<Object> fitted =
                elements.stream().map(element -> fit(element, type)).toList();
        return fitted.stream().anyMatch(element -> element == NO_FIT)
                ? NO_FIT
                : fitted.toArray((Object[]) Array.newInstance(type, 0));
    }

    private static Object fit(Object argument, Class<?> type) {
        if (argument == null) {
            return type == Object.class || type == String.class ? null : NO_FIT;
        }
        if (argument instanceof Closure closure) {
            if (type == Consumer.class) {
                return (Consumer<Object>) builder -> runChain(builder, closure.chain());
            }
            return type.isAssignableFrom(QueryBuilder.class) ? runChain(DB.query(), closure.chain()) : NO_FIT;
        }
        if (type == long.class && argument instanceof Integer) {
            return argument;
        }
        if (type == Map.class && argument.equals(List.of())) {
            return Map.of();
        }
        return ClassUtils.isAssignableValue(type, argument) ? argument : NO_FIT;
    }

    private static Object argument(JsonNode node) {
        if (node.has("$raw")) {
            return DB.raw(node.get("$raw").asString());
        }
        if (node.has("$fn")) {
            return new Closure(node.get("$fn"));
        }
        if (node.has("$query")) {
            return runChain(DB.table(node.at("/$query/table").asString()), node.at("/$query/chain"));
        }
        if (node.isArray()) {
            return node.valueStream().map(RecordedCall::argument).collect(Collectors.toList());
        }
        if (node.isObject()) {
            Map<String, Object> members = new LinkedHashMap<>();
            node.forEachEntry((key, value) -> members.put(key, argument(value)));
            return members;
        }
        return ConformanceCases.plain(node);
    }
}

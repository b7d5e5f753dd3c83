package io.github.laravelspring.routing.internal;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.http.Middleware;
import io.github.laravelspring.http.ParameterizedMiddleware;
import io.github.laravelspring.routing.HttpKernel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.util.Assert;

/** The kernel's lists, and the turning of a route's names into layers. An entry is a name, a class or an instance. */
public final class MiddlewareRegistry implements HttpKernel {

    private static final int MAX_GROUP_DEPTH = 20;

    private final Application application;
    private final Map<String, Object> aliases = new TreeMap<>();
    private final Map<String, List<Object>> groups = new TreeMap<>();
    private final Map<Class<?>, Middleware> instances = new HashMap<>();
    private final List<Object> global = new ArrayList<>();
    private final List<Class<?>> priority = new ArrayList<>();
    private Runnable onChange = () -> {};

    public MiddlewareRegistry(Application application) {
        this.application = application;
    }

    @Override
    public HttpKernel alias(String name, Class<? extends Middleware> type) {
        return change(() -> aliases.put(name, type));
    }

    @Override
    public HttpKernel alias(String name, Middleware middleware) {
        return change(() -> aliases.put(name, middleware));
    }

    @Override
    public HttpKernel group(String name, String... members) {
        return change(() -> groups.put(name, new ArrayList<>(List.of(members))));
    }

    @Override
    public HttpKernel appendToGroup(String group, String member) {
        return change(() -> membersOf(group).add(member));
    }

    @Override
    public HttpKernel appendToGroup(String group, Class<? extends Middleware> type) {
        return change(() -> membersOf(group).add(type));
    }

    @Override
    public HttpKernel prependToGroup(String group, Class<? extends Middleware> type) {
        return change(() -> membersOf(group).add(0, type));
    }

    @Override
    public HttpKernel append(Class<? extends Middleware> type) {
        return change(() -> global.add(type));
    }

    @Override
    public HttpKernel prepend(Class<? extends Middleware> type) {
        return change(() -> global.add(0, type));
    }

    @Override
    public HttpKernel remove(Class<? extends Middleware> type) {
        return change(() -> {
            global.remove(type);
            groups.values().forEach(members -> members.remove(type));
        });
    }

    @Override
    public HttpKernel priority(List<Class<? extends Middleware>> order) {
        return change(() -> {
            priority.clear();
            priority.addAll(order);
        });
    }

    @Override
    public HttpKernel prependToPriorityList(Class<? extends Middleware> before, Class<? extends Middleware> type) {
        return change(() -> priority.add(Math.max(0, priority.indexOf(before)), type));
    }

    void onChange(Runnable listener) {
        onChange = listener;
    }

    /** Throws an {@link IllegalArgumentException} for a name or a parameter that is wrong. */
    synchronized List<MiddlewareLayer> resolve(List<Object> entries, List<Object> excludedEntries) {
        List<MiddlewareLayer> excluded = expand(excludedEntries, 0);
        List<MiddlewareLayer> own = expand(entries, 0).stream()
                .distinct()
                .filter(layer -> excluded.stream().noneMatch(exclusion -> excludes(exclusion, layer)))
                .toList();
        List<MiddlewareLayer> layers =
                Stream.concat(expand(global, 0).stream(), sorted(own).stream()).toList();
        layers.forEach(MiddlewareRegistry::verify);
        return layers;
    }

    private synchronized HttpKernel change(Runnable change) {
        change.run();
        onChange.run();
        return this;
    }

    private List<Object> membersOf(String group) {
        return groups.computeIfAbsent(group, unused -> new ArrayList<>());
    }

    private List<MiddlewareLayer> expand(List<Object> entries, int depth) {
        Assert.isTrue(depth < MAX_GROUP_DEPTH, "A middleware group contains itself.");
        List<MiddlewareLayer> layers = new ArrayList<>();
        for (Object entry : entries) {
            if (entry instanceof String name && groups.containsKey(name)) {
                layers.addAll(expand(membersOf(name), depth + 1));
            } else {
                layers.add(
                        entry instanceof String name
                                ? aliased(name)
                                : new MiddlewareLayer(instanceOf(entry), List.of()));
            }
        }
        return layers;
    }

    private MiddlewareLayer aliased(String entry) {
        String[] parts = entry.split(":", 2);
        Object target = aliases.get(parts[0]);
        if (target == null) {
            throw new IllegalArgumentException(
                    "No middleware is named \"%s\". The aliases are %s, and the groups are %s."
                            .formatted(parts[0], aliases.keySet(), groups.keySet()));
        }
        return new MiddlewareLayer(
                instanceOf(target), parts.length == 1 ? List.of() : List.of(parts[1].split(",", -1)));
    }

    private Middleware instanceOf(Object target) {
        return target instanceof Class<?> type
                ? instances.computeIfAbsent(type, unused -> (Middleware) application.make(type))
                : (Middleware) target;
    }

    /** An exclusion without parameters takes out every use. */
    private static boolean excludes(MiddlewareLayer exclusion, MiddlewareLayer layer) {
        return exclusion.middleware().equals(layer.middleware())
                && (exclusion.parameters().isEmpty() || exclusion.parameters().equals(layer.parameters()));
    }

    /** Moves a ranked layer up before the first one that it outranks. The others keep their order. */
    private List<MiddlewareLayer> sorted(List<MiddlewareLayer> layers) {
        List<MiddlewareLayer> sorted = new ArrayList<>();
        for (MiddlewareLayer layer : layers) {
            int rank = rankOf(layer);
            int position = IntStream.range(0, sorted.size())
                    .filter(index -> rank >= 0 && rankOf(sorted.get(index)) > rank)
                    .findFirst()
                    .orElse(sorted.size());
            sorted.add(position, layer);
        }
        return sorted;
    }

    private int rankOf(MiddlewareLayer layer) {
        return IntStream.range(0, priority.size())
                .filter(index -> priority.get(index).isInstance(layer.middleware()))
                .findFirst()
                .orElse(-1);
    }

    private static void verify(MiddlewareLayer layer) {
        try {
            if (layer.middleware() instanceof ParameterizedMiddleware parameterized) {
                parameterized.verify(layer.parameters());
            } else {
                Assert.isTrue(
                        layer.parameters().isEmpty(), "It takes no parameters, as it is no ParameterizedMiddleware.");
            }
        } catch (IllegalArgumentException wrong) {
            throw new IllegalArgumentException("The middleware " + layer + " is misused. " + wrong.getMessage(), wrong);
        }
    }
}

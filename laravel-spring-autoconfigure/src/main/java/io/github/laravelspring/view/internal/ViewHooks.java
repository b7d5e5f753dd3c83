package io.github.laravelspring.view.internal;

import io.github.laravelspring.support.Str;
import io.github.laravelspring.view.View;
import io.github.laravelspring.view.ViewComposer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** Composers or creators, by the names of their views. Thread-safe. */
final class ViewHooks {

    private final List<Hook> hooks = new CopyOnWriteArrayList<>();
    private volatile Map<String, List<ViewComposer>> byView = new ConcurrentHashMap<>();

    private record Hook(String pattern, ViewComposer callback) {}

    void add(List<String> patterns, ViewComposer callback) {
        patterns.forEach(pattern -> hooks.add(new Hook(ViewFinder.normalize(pattern), callback)));
        byView = new ConcurrentHashMap<>();
    }

    List<ViewComposer> of(String view) {
        if (hooks.isEmpty()) {
            return List.of();
        }
        return byView.computeIfAbsent(
                view,
                name -> hooks.stream()
                        .filter(hook -> Str.is(hook.pattern(), name))
                        .map(Hook::callback)
                        .toList());
    }

    void run(View view) {
        of(view.name()).forEach(callback -> callback.compose(view));
    }
}

package io.github.laravelspring.view.internal;

import io.github.laravelspring.expression.internal.runtime.JavaConversion;
import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.expression.internal.runtime.PhpVariables;
import io.github.laravelspring.expression.internal.runtime.SourceText;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.Suggestions;
import io.github.laravelspring.view.ViewNotFoundException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ConcurrentLruCache;

/** Compiles templates when they are first used, and keeps them. Thread-safe. */
final class Templates {

    /** Names can come from users, so those that were sought in vain are remembered up to a limit. */
    private static final int MAX_REMEMBERED = 8192;

    private static final int MAX_INLINE = 512;

    private final ViewFinder finder;
    private final Directives directives;
    private final Supplier<@Nullable ForeignTemplates> foreign;
    private final boolean reloads;
    private final Map<String, Compiled> compiled = new ConcurrentHashMap<>();
    private final ConcurrentLruCache<String, Template> inline =
            new ConcurrentLruCache<>(MAX_INLINE, this::compileInline);

    private record Compiled(@Nullable Template template, String version) {}

    private record Foreign(String name, ForeignTemplates engine) implements Template {

        @Override
        public void render(Rendering rendering, PhpVariables variables) {
            Map<String, @Nullable Object> values = new HashMap<>();
            variables
                    .names()
                    .forEach(variable -> values.put(variable, JavaConversion.toJava(variables.find(variable))));
            values.values().removeIf(value -> value == PhpTypes.MISSING);
            String html = engine.render(name.replace('.', '/'), values);
            rendering.execution().output().append(html);
        }
    }

    Templates(ViewFinder finder, Directives directives, Supplier<@Nullable ForeignTemplates> foreign, boolean reloads) {
        this.finder = finder;
        this.directives = directives;
        this.foreign = foreign;
        this.reloads = reloads;
    }

    boolean reloads() {
        return reloads;
    }

    /** The template, or null if there is none. A syntax error in it is a {@link PhpError}. */
    @Nullable
    Template find(String name) {
        Compiled known = compiled.get(name);
        if (known != null && !reloads) {
            return known.template();
        }
        String normalized = ViewFinder.normalize(name);
        if (!ViewFinder.isSafe(normalized)) {
            return null;
        }
        ViewFinder.ViewFile file = finder.find(normalized);
        String version = file == null ? "" : file.version();
        if (known != null && file != null && known.version().equals(version)) {
            return known.template();
        }
        Template template =
                file == null ? findForeign(normalized) : BladeTemplate.compile(normalized, file.read(), directives);
        if (compiled.size() >= MAX_REMEMBERED) {
            compiled.clear();
        }
        compiled.put(name, new Compiled(template, version));
        return template;
    }

    /** Whether a Blade or, if asked, another engine's template has the name. Nothing is compiled to find out. */
    boolean exists(String name, boolean bladeOnly) {
        Compiled known = reloads ? null : compiled.get(name);
        if (known == null && finder.find(ViewFinder.normalize(name)) != null) {
            return true;
        }
        Template template = known == null ? find(name) : known.template();
        return bladeOnly ? template instanceof BladeTemplate : template != null;
    }

    Template inline(String source) {
        return inline.get(source);
    }

    void clear() {
        compiled.clear();
        inline.clear();
    }

    ViewNotFoundException notFound(String name) {
        String normalized = ViewFinder.normalize(name);
        if (!ViewFinder.isSafe(normalized)) {
            return new ViewNotFoundException("'" + Str.limit(name) + "' cannot be the name of a view.");
        }
        List<String> folders = finder.folders(name.contains("::") ? Str.before(name, "::") : null);
        return new ViewNotFoundException("The view '" + name + "' is not in " + String.join(" or ", folders) + "."
                + Suggestions.didYouMean(normalized, finder.names()));
    }

    private @Nullable Template findForeign(String name) {
        ForeignTemplates engine = name.contains("::") ? null : foreign.get();
        return engine != null && engine.exists(name.replace('.', '/')) ? new Foreign(name, engine) : null;
    }

    private Template compileInline(String source) {
        return BladeTemplate.compile("__inline", SourceText.of("inline template", source), directives);
    }
}

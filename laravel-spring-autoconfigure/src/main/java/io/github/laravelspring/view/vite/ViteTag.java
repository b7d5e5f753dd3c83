package io.github.laravelspring.view.vite;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A script or style sheet whose tag is being written.
 *
 * @param source the manifest's name for it, such as {@code resources/js/app.js}
 * @param chunk its entry in the manifest; empty while the development server runs
 * @param manifest the whole manifest; empty while the development server runs
 */
public record ViteTag(
        String source,
        String url,
        Map<String, @Nullable Object> chunk,
        Map<String, Map<String, @Nullable Object>> manifest) {}

package io.github.laravelspring.view.internal;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The templates of another engine, which views fall back on when there is no Blade template of a name. */
public interface ForeignTemplates {

    /** Whether there is a template at this path, which has slashes and no extension. */
    boolean exists(String path);

    String render(String path, Map<String, @Nullable Object> variables);
}

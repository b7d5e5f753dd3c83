package io.github.laravelspring.view.internal;

import io.github.laravelspring.expression.internal.runtime.PhpVariables;

/** A compiled template of either engine. */
interface Template {

    /** The name that composers know it by. */
    String name();

    /** Appends the template's output to the rendering's. */
    void render(Rendering rendering, PhpVariables variables);
}

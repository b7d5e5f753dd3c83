package io.github.laravelspring.support;

/** A value that is HTML already, which a template prints without escaping. */
@FunctionalInterface
public interface Htmlable {

    String toHtml();
}

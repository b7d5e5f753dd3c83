package io.github.laravelspring.view;

/** Adds data to a view. */
@FunctionalInterface
public interface ViewComposer {

    void compose(View view);
}

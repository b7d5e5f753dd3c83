package io.github.laravelspring.schedule;

/** A bean that defines tasks with {@link Schedule}. It is called once, after the providers have booted. */
@FunctionalInterface
public interface Schedules {

    void define();
}

package io.github.laravelspring.ratelimit;

import java.time.Duration;

/** The answer to one attempt against a limit. */
public record Attempt(boolean allowed, int remaining, Duration availableIn) {}

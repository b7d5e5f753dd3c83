package io.github.laravelspring.console;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Published just before a command runs. */
public record CommandStarting(
        String command, Map<String, @Nullable Object> arguments, Map<String, @Nullable Object> options) {}

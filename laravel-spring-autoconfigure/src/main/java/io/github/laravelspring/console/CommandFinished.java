package io.github.laravelspring.console;

/** Published when a command has ended, also by an exception. */
public record CommandFinished(String command, int exitCode) {}

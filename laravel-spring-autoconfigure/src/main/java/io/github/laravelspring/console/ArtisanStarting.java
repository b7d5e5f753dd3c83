package io.github.laravelspring.console;

/** Published once, before the application's first command is looked up. A listener can still add commands. */
public record ArtisanStarting(ConsoleKernel artisan) {}

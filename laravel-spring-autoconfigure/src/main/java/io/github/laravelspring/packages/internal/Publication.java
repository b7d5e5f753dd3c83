package io.github.laravelspring.packages.internal;

import java.nio.file.Path;
import java.util.List;

/** A file or folder on the class path that a provider offers, and its place in the project. */
public record Publication(String provider, String location, Path target, List<String> tags) {}

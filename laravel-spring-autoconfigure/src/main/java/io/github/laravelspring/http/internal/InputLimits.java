package io.github.laravelspring.http.internal;

/** How much input a request may bring. */
public record InputLimits(int maxBodyBytes, int maxFields, int maxDepth) {

    public static final InputLimits DEFAULT = new InputLimits(8 << 20, 10_000, 64);
}

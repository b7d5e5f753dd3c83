package io.github.laravelspring.queue;

/** A job whose fields are stored encrypted with the application's key. */
public interface ShouldBeEncrypted {}

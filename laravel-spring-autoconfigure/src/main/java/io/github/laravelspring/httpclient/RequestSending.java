package io.github.laravelspring.httpclient;

/** Published before each request, redirects and retries included. */
public record RequestSending(ClientRequest request) {}

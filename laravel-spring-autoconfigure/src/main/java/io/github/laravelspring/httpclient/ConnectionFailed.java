package io.github.laravelspring.httpclient;

/** Published when a request gets no whole response. */
public record ConnectionFailed(ClientRequest request, ConnectionException exception) {}

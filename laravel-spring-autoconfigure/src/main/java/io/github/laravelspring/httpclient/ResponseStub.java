package io.github.laravelspring.httpclient;

/** Answers a faked request. */
@FunctionalInterface
public interface ResponseStub {

    ClientResponse answer(ClientRequest request);
}

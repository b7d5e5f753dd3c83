package io.github.laravelspring.httpclient;

/** Published for each response, whatever its status. */
public record ResponseReceived(ClientRequest request, ClientResponse response) {}

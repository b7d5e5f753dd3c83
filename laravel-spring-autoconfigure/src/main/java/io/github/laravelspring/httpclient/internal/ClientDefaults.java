package io.github.laravelspring.httpclient.internal;

import io.github.laravelspring.foundation.Facade;
import io.github.laravelspring.httpclient.ClientMiddleware;
import io.github.laravelspring.httpclient.PendingRequest;
import io.github.laravelspring.support.Macros;
import java.util.List;
import java.util.function.Supplier;
import tools.jackson.databind.json.JsonMapper;

/** What all requests of an application share. */
public record ClientDefaults(
        List<ClientMiddleware> middleware, Macros<PendingRequest> macros, Supplier<JsonMapper> mapper) {

    public static JsonMapper json() {
        return Facade.root(ClientDefaults.class).mapper().get();
    }
}

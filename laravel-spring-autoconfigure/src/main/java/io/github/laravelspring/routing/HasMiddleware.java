package io.github.laravelspring.routing;

import io.github.laravelspring.http.Middleware;
import java.util.List;

/** A controller with middleware of its own, written in place. */
public interface HasMiddleware {

    /** Asked once for each routed method, at start-up. */
    List<Middleware> middleware(String method);
}

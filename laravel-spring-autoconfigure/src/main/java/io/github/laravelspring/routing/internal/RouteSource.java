package io.github.laravelspring.routing.internal;

import java.util.List;

/** Something that was defined, and stands for one route or several. */
interface RouteSource {

    List<DefinedRoute> routes();
}

package io.github.laravelspring.routing;

import java.util.Map;

/** The routes of a resource controller, whose actions are index, create, store, show, edit, update and destroy. */
public interface ResourceRoutes extends RouteOptions<ResourceRoutes> {

    ResourceRoutes only(String... actions);

    ResourceRoutes except(String... actions);

    /** Replaces the resource's name in the routes' names. */
    ResourceRoutes names(String base);

    /** Whole names by action. */
    ResourceRoutes names(Map<String, String> names);

    /** Parameter names by resource name, in place of the singular. */
    ResourceRoutes parameters(Map<String, String> parameters);

    /** Leaves the parents out of the routes that have the resource's own key. */
    ResourceRoutes shallow();

    /** Scopes nested bindings, with a binding column for each parameter that the map names. */
    ResourceRoutes scoped(Map<String, String> columns);

    /** Lets these actions find soft-deleted models; with none given, show, edit and update. */
    ResourceRoutes withTrashed(String... actions);

    /** Gives a singleton create, store and destroy. */
    ResourceRoutes creatable();

    /** Gives a singleton destroy. */
    ResourceRoutes destroyable();

    default ResourceRoutes name(String action, String name) {
        return names(Map.of(action, name));
    }

    default ResourceRoutes parameter(String resource, String parameter) {
        return parameters(Map.of(resource, parameter));
    }

    default ResourceRoutes scoped() {
        return scoped(Map.of());
    }
}

package io.github.laravelspring.routing;

import static io.github.laravelspring.Helpers.url;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.http.Response;
import io.github.laravelspring.testsupport.WebApp;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.test.web.servlet.assertj.MockMvcTester;

class RouteOptionsTest {

    @Test
    void apiResourcesHaveNoForms() {
        WebApp.runner().run(context -> {
            Route.apiResources(Map.of("photos", RoutingConformanceTest.AnyResource.class));

            assertThat(Route.getRoutes())
                    .extracting(RouteDefinition::getName)
                    .containsExactly("photos.index", "photos.store", "photos.show", "photos.update", "photos.destroy");
        });
    }

    @Test
    void aRouteKnowsItsActionAndChecksASignatureWithoutSomeParameters() {
        WebApp.runner().withPropertyValues("laravel.app.key=" + WebApp.KEY).run(context -> {
            RouteDefinition route = Route.get(
                            "list",
                            request -> Response.make(
                                    Route.currentRouteAction() + " " + request.hasValidSignatureWhileIgnoring("page")))
                    .name("list");
            String signed = url().signedRoute("list", Map.of("id", 1));
            MockMvcTester client = MockMvcTester.from(context);

            assertThat(client.get().uri(signed + "&page=2")).hasBodyTextEqualTo(route.getActionName() + " true");
            assertThat(client.get().uri(signed + "&size=2")).hasBodyTextEqualTo(route.getActionName() + " false");
        });
    }

    @Test
    void theLastOnlyChoosesAResourcesActions() {
        WebApp.runner().run(context -> {
            Route.apiResource("photos", RoutingConformanceTest.AnyResource.class)
                    .only("index")
                    .only("edit")
                    .name("edit", "retouch")
                    .parameter("photos", "shot");

            assertThat(Route.getRoutes())
                    .extracting(route -> route.getName() + " " + route.uri())
                    .containsExactly("retouch photos/{shot}/edit");
        });
    }

    @Test
    void patternsConstrainLaterRoutesAndARedirectDropsItsFinalSlash() {
        WebApp.runner().run(context -> {
            Route.patterns(Map.of("id", "[0-9]+"));
            Route.redirect("old/{id}", "/new/{id}/");
            MockMvcTester client = MockMvcTester.from(context);

            assertThat(client.get().uri("/old/7")).hasRedirectedUrl("/new/7");
            assertThat(client.get().uri("/old/x")).hasStatus(404);
        });
    }
}

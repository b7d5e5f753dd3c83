package io.github.laravelspring.routing.dispatch;

import io.github.laravelspring.http.Responsable;
import io.github.laravelspring.http.Response;
import io.github.laravelspring.http.internal.ServletBackedRequest;
import io.github.laravelspring.view.View;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a controller returned, on its way through Spring. Outside the pipeline it sends itself. */
record ResultView(@Nullable Object value, Responder responder) implements org.springframework.web.servlet.View {

    /** Spring's model adds to a view what its own data lacks. */
    Response toResponse(@Nullable Map<String, ?> model, int status) {
        if (value instanceof View view && model != null && !model.isEmpty()) {
            Map<String, ?> additions = new LinkedHashMap<>(model);
            additions.keySet().removeAll(view.data().keySet());
            return responder.responses().make(view.with(additions), status);
        }
        Response response = responder.responses().make(value);
        return value instanceof Response || value instanceof Responsable ? response : response.setStatusCode(status);
    }

    @Override
    public void render(@Nullable Map<String, ?> model, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        responder.send(toResponse(model, response.getStatus()), ServletBackedRequest.of(request), response);
    }
}

package io.github.laravelspring.view.autoconfigure;

import io.github.laravelspring.view.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Renders a {@link View} that a controller returns. Spring's model adds what the view's own data lacks. */
final class ViewReturnValueHandler implements HandlerMethodReturnValueHandler {

    static void putFirst(RequestMappingHandlerAdapter adapter) {
        List<HandlerMethodReturnValueHandler> handlers = new ArrayList<>(List.of(new ViewReturnValueHandler()));
        handlers.addAll(Objects.requireNonNullElse(adapter.getReturnValueHandlers(), List.of()));
        adapter.setReturnValueHandlers(handlers);
    }

    @Override
    public boolean supportsReturnType(MethodParameter returnType) {
        return View.class.isAssignableFrom(returnType.getParameterType());
    }

    @Override
    public void handleReturnValue(
            @Nullable Object value,
            MethodParameter returnType,
            ModelAndViewContainer container,
            NativeWebRequest request) {
        if (value instanceof View view) {
            container.setView(new ServletView(model -> {
                model.keySet().removeAll(view.data().keySet());
                return view.with(model);
            }));
        } else {
            container.setRequestHandled(true);
        }
    }
}

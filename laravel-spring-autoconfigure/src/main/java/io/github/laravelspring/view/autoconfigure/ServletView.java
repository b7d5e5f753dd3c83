package io.github.laravelspring.view.autoconfigure;

import io.github.laravelspring.support.MessageBag;
import io.github.laravelspring.view.View;
import io.github.laravelspring.view.ViewErrorBag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.web.servlet.support.RequestContext;

/** A view as Spring MVC renders it. The errors of a {@link BindingResult} in the model become its {@code $errors}. */
final class ServletView implements org.springframework.web.servlet.View {

    private final Function<Map<String, @Nullable Object>, View> maker;

    ServletView(Function<Map<String, @Nullable Object>, View> maker) {
        this.maker = maker;
    }

    @Override
    public String getContentType() {
        return "text/html;charset=UTF-8";
    }

    @Override
    public void render(@Nullable Map<String, ?> model, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        Map<String, @Nullable Object> data = new LinkedHashMap<>(model == null ? Map.of() : model);
        MessageBag errors = bindingErrors(data.values(), request);
        data.keySet().removeIf(key -> key.startsWith(BindingResult.MODEL_KEY_PREFIX));
        if (errors.any()) {
            data.putIfAbsent("errors", ViewErrorBag.of(errors));
        }
        String html = maker.apply(data).render();
        if (response.getContentType() == null) {
            response.setContentType(getContentType());
        }
        response.setCharacterEncoding(StandardCharsets.UTF_8.name());
        response.getWriter().write(html);
    }

    private static MessageBag bindingErrors(Collection<@Nullable Object> model, HttpServletRequest request) {
        MessageBag bag = new MessageBag();
        for (Object value : model) {
            for (ObjectError error :
                    value instanceof BindingResult result ? result.getAllErrors() : List.<ObjectError>of()) {
                String key = error instanceof FieldError field ? field.getField() : error.getObjectName();
                bag.add(key.replace("]", "").replace('[', '.'), new RequestContext(request).getMessage(error, false));
            }
        }
        return bag;
    }
}

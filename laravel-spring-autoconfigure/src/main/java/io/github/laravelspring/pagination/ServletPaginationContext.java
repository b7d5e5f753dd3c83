package io.github.laravelspring.pagination;

import jakarta.servlet.http.HttpServletRequest;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.util.MultiValueMap;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.util.UriComponentsBuilder;

/** The request that Spring MVC is serving on this thread. */
record ServletPaginationContext(HttpServletRequest request) implements PaginationContext {

    static Optional<PaginationContext> current() {
        return RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes attributes
                ? Optional.of(new ServletPaginationContext(attributes.getRequest()))
                : Optional.empty();
    }

    @Override
    public String path() {
        return request.getRequestURL().toString();
    }

    /** Not the request's parameters, which include a form's fields. Of repeats the last wins, unless named {@code x[]}. */
    @Override
    public Map<String, ?> query() {
        MultiValueMap<String, String> encoded = UriComponentsBuilder.newInstance()
                .query(request.getQueryString())
                .build()
                .getQueryParams();
        Map<String, Object> query = new LinkedHashMap<>();
        encoded.forEach((encodedName, encodedValues) -> {
            String name = decode(encodedName);
            List<String> values =
                    encodedValues.stream().map(ServletPaginationContext::decode).toList();
            if (name.endsWith("[]")) {
                query.put(name.substring(0, name.length() - 2), values);
            } else {
                query.put(name, values.get(values.size() - 1));
            }
        });
        return query;
    }

    private static String decode(@Nullable String text) {
        if (text == null) {
            return "";
        }
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException strayPercent) {
            return text;
        }
    }
}

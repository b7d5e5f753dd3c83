package io.github.laravelspring.http.internal;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/** The servlet request as Spring's controllers see it: with the spoofed method, and with a body that we have read. */
final class ReplayingRequest extends HttpServletRequestWrapper {

    private final Supplier<String> method;
    private final ParsedInput input;
    private @Nullable Map<String, String[]> parameters;

    ReplayingRequest(HttpServletRequest request, Supplier<String> method, ParsedInput input) {
        super(request);
        this.method = method;
        this.input = input;
    }

    @Override
    public String getMethod() {
        return method.get();
    }

    @Override
    public ServletInputStream getInputStream() throws IOException {
        byte[] content = input.consumedContent();
        return content == null ? super.getInputStream() : new ReplayedBody(content);
    }

    @Override
    public BufferedReader getReader() throws IOException {
        return input.consumedContent() == null
                ? super.getReader()
                : new BufferedReader(new InputStreamReader(getInputStream(), StandardCharsets.UTF_8));
    }

    @Override
    public Map<String, String[]> getParameterMap() {
        byte[] content = input.consumedContent();
        if (content == null || content.length == 0 || !BodyReader.isForm(this)) {
            return super.getParameterMap();
        }
        if (parameters == null) {
            MultiValueMap<String, String> fields = new LinkedMultiValueMap<>();
            FormData.forEachField(
                    requireNonNullElse(getQueryString(), "") + "&" + UrlCoding.utf8(content), fields::add);
            Map<String, String[]> arrays = new LinkedHashMap<>();
            fields.forEach((name, values) -> arrays.put(name, values.toArray(String[]::new)));
            parameters = Collections.unmodifiableMap(arrays);
        }
        return parameters;
    }

    @Override
    public String @Nullable [] getParameterValues(String name) {
        return getParameterMap().get(name);
    }

    @Override
    public @Nullable String getParameter(String name) {
        String[] values = getParameterValues(name);
        return values == null || values.length == 0 ? null : values[0];
    }

    @Override
    public Enumeration<String> getParameterNames() {
        return Collections.enumeration(getParameterMap().keySet());
    }
}

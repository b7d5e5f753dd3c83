package io.github.laravelspring.testing;

import io.github.laravelspring.foundation.App;
import io.github.laravelspring.support.Arr;
import io.github.laravelspring.support.internal.PhpArrays;
import io.github.laravelspring.support.internal.PhpValues;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.test.web.servlet.request.AbstractMockHttpServletRequestBuilder;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;
import org.springframework.test.web.servlet.request.MockMultipartHttpServletRequestBuilder;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.web.multipart.MultipartFile;
import tools.jackson.databind.json.JsonMapper;

/** Builds requests that carry data as a browser or a script would send it. */
final class RequestBodies {

    private RequestBodies() {}

    static AbstractMockHttpServletRequestBuilder<?> form(HttpMethod method, URI uri, Map<String, ?> data) {
        if (Arr.flatten(data).stream().noneMatch(MultipartFile.class::isInstance)) {
            MockHttpServletRequestBuilder request = MockMvcRequestBuilders.request(method, uri);
            return data.isEmpty()
                    ? request
                    : request.contentType(MediaType.APPLICATION_FORM_URLENCODED).content(Arr.query(data));
        }
        MockMultipartHttpServletRequestBuilder request = MockMvcRequestBuilders.multipart(method, uri);
        data.forEach((name, value) -> addPart(request, name, value));
        return request;
    }

    static AbstractMockHttpServletRequestBuilder<?> json(HttpMethod method, URI uri, @Nullable Object data) {
        MockHttpServletRequestBuilder request =
                MockMvcRequestBuilders.request(method, uri).accept(MediaType.APPLICATION_JSON);
        JsonMapper mapper = App.current().find(JsonMapper.class).orElseGet(JsonMapper::shared);
        return data == null
                ? request
                : request.contentType(MediaType.APPLICATION_JSON).content(mapper.writeValueAsBytes(data));
    }

    private static void addPart(MockMultipartHttpServletRequestBuilder request, String name, @Nullable Object value) {
        if (value instanceof MultipartFile file) {
            request.file(renamed(file, name));
        } else if (value != null && PhpArrays.isArray(value)) {
            PhpArrays.toMap(value).forEach((key, item) -> addPart(request, name + "[" + key + "]", item));
        } else {
            request.param(name, PhpValues.toText(value));
        }
    }

    private static MockMultipartFile renamed(MultipartFile file, String name) {
        try {
            return new MockMultipartFile(name, file.getOriginalFilename(), file.getContentType(), file.getBytes());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

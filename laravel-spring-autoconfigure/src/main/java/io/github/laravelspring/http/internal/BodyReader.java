package io.github.laravelspring.http.internal;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.http.HttpException;
import io.github.laravelspring.http.UploadedFile;
import io.github.laravelspring.support.internal.PhpArrays;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.util.StringUtils;
import org.springframework.web.multipart.MultipartHttpServletRequest;
import org.springframework.web.util.WebUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.json.JsonMapper;

/** Reads form, multipart and JSON bodies, within limits. */
public final class BodyReader {

    private static final Set<String> FORMLESS_METHODS = Set.of("GET", "HEAD", "OPTIONS");

    private final InputLimits limits;
    private final JsonMapper mapper;

    public BodyReader(InputLimits limits) {
        this.limits = limits;
        this.mapper = new JsonMapper(JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(limits.maxDepth())
                        .build())
                .build());
    }

    public static boolean isForm(HttpServletRequest request) {
        return StringUtils.startsWithIgnoreCase(request.getContentType(), MediaType.APPLICATION_FORM_URLENCODED_VALUE);
    }

    /** Refuses a form that is malformed or past the limits, and else gives a request whose body can be read again. */
    public HttpServletRequest withCheckedForm(HttpServletRequest request) {
        byte[] content = content(request);
        FormData.parse(UrlCoding.utf8(content), limits);
        return new HttpServletRequestWrapper(request) {
            @Override
            public ServletInputStream getInputStream() {
                return new ReplayedBody(content);
            }
        };
    }

    Map<String, @Nullable Object> query(String queryString) {
        return FormData.parse(queryString, limits);
    }

    Map<String, @Nullable Object> fields(HttpServletRequest request, Supplier<byte[]> content) {
        if (AcceptHeader.isJson(requireNonNullElse(request.getContentType(), ""))) {
            return json(content.get());
        }
        if (FORMLESS_METHODS.contains(request.getMethod())) {
            return new LinkedHashMap<>();
        }
        if (isForm(request) && content.get().length > 0) {
            return FormData.parse(UrlCoding.utf8(content.get()), limits);
        }
        boolean parsedElsewhere = isForm(request) || request.getContentType() == null || multipart(request) != null;
        return parsedElsewhere ? containerParameters(request) : new LinkedHashMap<>();
    }

    Map<String, @Nullable Object> files(HttpServletRequest request) {
        MultipartHttpServletRequest multipart = multipart(request);
        if (multipart == null) {
            return Map.of();
        }
        FormData files = new FormData(limits);
        multipart
                .getMultiFileMap()
                .forEach((name, parts) -> parts.stream()
                        .filter(part -> !part.isEmpty() || StringUtils.hasLength(part.getOriginalFilename()))
                        .forEach(part -> files.add(name, UploadedFile.of(part))));
        return files.toMap();
    }

    byte[] content(HttpServletRequest request) {
        try {
            if (request.getContentLengthLong() <= limits.maxBodyBytes()) {
                byte[] content = request.getInputStream().readNBytes(limits.maxBodyBytes() + 1);
                if (content.length <= limits.maxBodyBytes()) {
                    return content;
                }
            }
        } catch (IOException failure) {
            throw new HttpException(400, "The request's body broke off.");
        }
        throw new HttpException(413, "The request's body is larger than " + limits.maxBodyBytes() + " bytes.");
    }

    private Map<String, @Nullable Object> json(byte[] content) {
        if (content.length == 0) {
            return new LinkedHashMap<>();
        }
        try {
            Object value = mapper.readValue(content, Object.class);
            return value == null
                    ? new LinkedHashMap<>()
                    : new LinkedHashMap<>(PhpArrays.toMap(PhpArrays.isArray(value) ? value : List.of(value)));
        } catch (StreamConstraintsException excessive) {
            throw new HttpException(
                    400,
                    "The JSON body is nested more than " + limits.maxDepth()
                            + " deep, or has an oversized number or name.");
        } catch (JacksonException malformed) {
            TokenStreamLocation at = malformed.getLocation();
            String place = at == null ? "" : " at line %d, column %d".formatted(at.getLineNr(), at.getColumnNr());
            throw new HttpException(400, "The body is not valid JSON" + place + ".");
        }
    }

    /** For a body that the container or a filter has consumed. Its values follow those of the query string. */
    private Map<String, @Nullable Object> containerParameters(HttpServletRequest request) {

        Map<String, Integer> inQuery = new HashMap<>();
        FormData.forEachField(
                requireNonNullElse(request.getQueryString(), ""),
                (name, value) -> inQuery.merge(name, 1, Integer::sum));
        FormData fields = new FormData(limits);
        request.getParameterMap()
                .forEach((name, values) -> Arrays.stream(values)
                        .skip(inQuery.getOrDefault(name, 0))
                        .forEach(value -> fields.add(name, value)));
        return fields.toMap();
    }

    private static @Nullable MultipartHttpServletRequest multipart(HttpServletRequest request) {
        return WebUtils.getNativeRequest(request, MultipartHttpServletRequest.class);
    }
}

package io.github.laravelspring.http;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;

/** A response whose body is JSON. */
public final class JsonResponse extends AbstractResponse<JsonResponse> {

    private static final Pattern CALLBACK = Pattern.compile("[A-Za-z_$][\\w$.]{0,127}");

    JsonResponse(int status, byte[] json, @Nullable Object data) {
        super(status, new Payload.Bytes(json), data);
        headers().set(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON_VALUE);
    }

    /** Turns the response into JSONP, unless the name is null. A name that is no identifier is answered with 400. */
    public JsonResponse withCallback(@Nullable String callback) {
        if (callback == null) {
            return this;
        }
        if (!CALLBACK.matcher(callback).matches()) {
            throw new HttpException(400, "The callback's name is not a JavaScript identifier.");
        }
        return setContent("/**/" + callback + "(" + content() + ");")
                .header(HttpHeaders.CONTENT_TYPE, "text/javascript;charset=UTF-8");
    }

    @Override
    JsonResponse self() {
        return this;
    }
}

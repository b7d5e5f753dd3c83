package io.github.laravelspring.http;

import java.util.Map;
import org.springframework.http.HttpStatusCode;

/** Ends the request with a status. Its message is shown to the client. */
public class HttpException extends RuntimeException {

    private final int status;
    private final Map<String, String> headers;

    public HttpException(int status) {
        this(status, "");
    }

    public HttpException(int status, String message) {
        this(status, message, Map.of());
    }

    public HttpException(int status, String message, Map<String, String> headers) {
        super(message);
        this.status = HttpStatusCode.valueOf(status).value();
        this.headers = Map.copyOf(headers);
    }

    /** A {@link NotFoundHttpException} for 404, else a plain one. */
    public static HttpException of(int status, String message) {
        return status == 404 ? new NotFoundHttpException(message) : new HttpException(status, message);
    }

    public int getStatusCode() {
        return status;
    }

    public Map<String, String> getHeaders() {
        return headers;
    }
}

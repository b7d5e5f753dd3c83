package io.github.laravelspring.routing;

import io.github.laravelspring.http.HttpException;

/** A signed URL was changed or has expired. */
public class InvalidSignatureException extends HttpException {

    public InvalidSignatureException() {
        super(403, "Invalid signature.");
    }
}

package io.github.laravelspring.http;

/** A 404, which is also what a missing model or route becomes before it is rendered. */
public class NotFoundHttpException extends HttpException {

    public NotFoundHttpException() {
        this("");
    }

    public NotFoundHttpException(String message) {
        super(404, message);
    }
}

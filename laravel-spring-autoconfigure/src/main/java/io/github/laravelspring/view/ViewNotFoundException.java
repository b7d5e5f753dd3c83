package io.github.laravelspring.view;

/** No template has the name. */
public final class ViewNotFoundException extends ViewException {

    public ViewNotFoundException(String message) {
        super(message, null);
    }
}

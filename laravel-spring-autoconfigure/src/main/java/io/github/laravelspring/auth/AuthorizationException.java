package io.github.laravelspring.auth;

/** The user may not do this. The message is shown to the client. */
public class AuthorizationException extends RuntimeException {

    private final int status;

    public AuthorizationException() {
        this(GateResponse.deny());
    }

    public AuthorizationException(GateResponse denial) {
        super(denial.message());
        this.status = denial.status();
    }

    public int status() {
        return status;
    }
}

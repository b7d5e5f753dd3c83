package io.github.laravelspring.auth;

/** An ability's answer, where a denial has a message and a status. */
public record GateResponse(boolean allowed, String message, int status) {

    private static final String DENIED = "This action is unauthorized.";

    public static GateResponse allow() {
        return new GateResponse(true, "", 200);
    }

    public static GateResponse deny() {
        return deny(DENIED);
    }

    public static GateResponse deny(String message) {
        return denyWithStatus(403, message);
    }

    public static GateResponse denyWithStatus(int status, String message) {
        return new GateResponse(false, message, status);
    }

    /** Hides that the subject exists. */
    public static GateResponse denyAsNotFound() {
        return denyWithStatus(404, DENIED);
    }

    public boolean denied() {
        return !allowed;
    }
}

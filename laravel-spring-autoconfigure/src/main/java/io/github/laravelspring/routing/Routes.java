package io.github.laravelspring.routing;

/** A bean that defines routes with {@link Route}. It is called once, after the providers have booted. */
public interface Routes {

    void define();

    /** Routes in the {@code web} group, with sessions, encrypted cookies and the CSRF check. */
    interface Web extends Routes {}

    /** Stateless routes in the {@code api} group, under {@code laravel.routing.api-prefix}. */
    interface Api extends Routes {}
}

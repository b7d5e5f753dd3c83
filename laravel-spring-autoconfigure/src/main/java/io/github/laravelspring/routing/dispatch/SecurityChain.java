package io.github.laravelspring.routing.dispatch;

import io.github.laravelspring.http.internal.ExceptionTranslation;
import jakarta.servlet.http.HttpServletRequest;

/** What changes for a request that Spring Security's filter chain has seen. */
final class SecurityChain {

    private static final String APPLIED = "org.springframework.security.web.FilterChainProxy.APPLIED";

    private SecurityChain() {}

    /** Its rules have judged one method and one path, so routing may not then read the request as another. */
    static boolean guards(HttpServletRequest request) {
        return request.getAttribute(APPLIED) != null;
    }

    /** Whether the chain wants the exception, to show its login page or its own 403. */
    static boolean handles(HttpServletRequest request, Throwable exception) {
        return guards(request) && ExceptionTranslation.isSecurityDenial(exception);
    }
}

package io.github.laravelspring.http.internal;

import io.github.laravelspring.http.Request;
import io.github.laravelspring.support.HtmlString;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.web.util.HtmlUtils;

/** The token that forms must carry: Spring Security's where its filter checks one, else the session's. */
public final class CsrfTokens {

    private static final String SPRING_TOKEN = "org.springframework.security.web.csrf.CsrfToken";

    private CsrfTokens() {}

    public static boolean isSpringSecurityInCharge(Request request) {
        return request.servletRequest().getAttribute(SPRING_TOKEN) != null;
    }

    public static String token(Request request) {
        return isSpringSecurityInCharge(request)
                ? SpringToken.of(request).getToken()
                : request.session().token();
    }

    public static HtmlString field(Request request) {
        return hidden(
                isSpringSecurityInCharge(request) ? SpringToken.of(request).getParameterName() : "_token",
                token(request));
    }

    public static HtmlString hidden(String name, String value) {
        return new HtmlString("<input type=\"hidden\" name=\"" + HtmlUtils.htmlEscape(name) + "\" value=\""
                + HtmlUtils.htmlEscape(value) + "\" autocomplete=\"off\">");
    }

    /** Loaded only where Spring Security's web module is present. */
    private static final class SpringToken {

        static CsrfToken of(Request request) {
            return (CsrfToken) request.servletRequest().getAttribute(SPRING_TOKEN);
        }
    }
}

package io.github.laravelspring.view.internal.thymeleaf;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.view.internal.ForeignTemplates;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.support.RequestContext;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.thymeleaf.context.Context;
import org.thymeleaf.context.IContext;
import org.thymeleaf.context.WebContext;
import org.thymeleaf.spring6.ISpringTemplateEngine;
import org.thymeleaf.spring6.context.webmvc.SpringWebMvcThymeleafRequestContext;
import org.thymeleaf.spring6.expression.ThymeleafEvaluationContext;
import org.thymeleaf.spring6.naming.SpringContextVariableNames;
import org.thymeleaf.web.servlet.JakartaServletWebApplication;

/** Thymeleaf's templates as views, with the context that Spring's own view would give them. */
public final class ThymeleafTemplates implements ForeignTemplates {

    private static final boolean HAS_SPRING_MVC = ClassUtils.isPresent(
            "org.springframework.web.servlet.DispatcherServlet", ThymeleafTemplates.class.getClassLoader());

    private final Application application;
    private final Supplier<@Nullable ISpringTemplateEngine> engine;
    private final UnaryOperator<String> locations;

    /** @param locations gives the resource location of a template's path */
    public ThymeleafTemplates(
            Application application,
            Supplier<@Nullable ISpringTemplateEngine> engine,
            UnaryOperator<String> locations) {
        this.application = application;
        this.engine = engine;
        this.locations = locations;
    }

    @Override
    public boolean exists(String path) {
        return application.context().getResource(locations.apply(path)).isReadable() && engine.get() != null;
    }

    @Override
    public String render(String path, Map<String, @Nullable Object> variables) {
        Map<String, @Nullable Object> model = new HashMap<>(variables);
        model.put(
                ThymeleafEvaluationContext.THYMELEAF_EVALUATION_CONTEXT_CONTEXT_VARIABLE_NAME,
                new ThymeleafEvaluationContext(application.context(), null));
        Locale locale = Locale.forLanguageTag(application.getLocale().replace('_', '-'));
        IContext web = HAS_SPRING_MVC ? CurrentRequest.context(locale, model) : null;
        return Objects.requireNonNull(engine.get()).process(path, web == null ? new Context(locale, model) : web);
    }

    /** What {@code @{/links}} and {@code th:field} need. A class of its own, which is loaded only with Spring MVC. */
    private static final class CurrentRequest {

        static @Nullable IContext context(Locale locale, Map<String, @Nullable Object> model) {
            if (!(RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current)
                    || current.getResponse() == null) {
                return null;
            }
            HttpServletRequest request = current.getRequest();
            if (RequestContextUtils.findWebApplicationContext(request) != null) {
                RequestContext spring =
                        new RequestContext(request, current.getResponse(), request.getServletContext(), model);
                model.put(SpringContextVariableNames.SPRING_REQUEST_CONTEXT, spring);
                model.put(
                        SpringContextVariableNames.THYMELEAF_REQUEST_CONTEXT,
                        new SpringWebMvcThymeleafRequestContext(spring, request));
            }
            JakartaServletWebApplication servlet =
                    JakartaServletWebApplication.buildApplication(request.getServletContext());
            return new WebContext(
                    servlet.buildExchange(new OwnAttributes(request), new CookieOnlyLinks(current.getResponse())),
                    locale,
                    model);
        }
    }

    /** Thymeleaf keeps variables in a request's attributes; this keeps an included template's from the one around it. */
    private static final class OwnAttributes extends HttpServletRequestWrapper {

        private final Map<String, Object> attributes = new LinkedHashMap<>();

        OwnAttributes(HttpServletRequest request) {
            super(request);
            Collections.list(request.getAttributeNames())
                    .forEach(name -> attributes.put(name, request.getAttribute(name)));
        }

        @Override
        public @Nullable Object getAttribute(String name) {
            return attributes.get(name);
        }

        @Override
        public Enumeration<String> getAttributeNames() {
            return Collections.enumeration(List.copyOf(attributes.keySet()));
        }

        @Override
        public void setAttribute(String name, @Nullable Object value) {
            attributes.compute(name, (key, earlier) -> value);
        }

        @Override
        public void removeAttribute(String name) {
            attributes.remove(name);
        }
    }

    /** Keeps the session's id out of links, where the container puts it until a visitor has the cookie. */
    private static final class CookieOnlyLinks extends HttpServletResponseWrapper {

        CookieOnlyLinks(HttpServletResponse response) {
            super(response);
        }

        @Override
        public String encodeURL(String url) {
            return super.encodeURL(url).replaceFirst(";jsessionid=[^?#]*", "");
        }
    }
}

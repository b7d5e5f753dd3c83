package io.github.laravelspring.routing.dispatch;

import io.github.laravelspring.http.internal.RequestPaths;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.core.annotation.AnnotationAwareOrderComparator;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.RequestToViewNameTranslator;
import org.springframework.web.servlet.SmartView;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.servlet.resource.ResourceUrlProvider;

/** The parts of Spring MVC that routes run on. They are fetched late, since they in turn collect the library's beans. */
public final class SpringMvc {

    private final SingletonSupplier<RequestMappingHandlerMapping> mapping;
    private final SingletonSupplier<List<HandlerMapping>> mappings;
    private final SingletonSupplier<RequestMappingHandlerAdapter> adapter;
    private final SingletonSupplier<ResourceUrlProvider> resources;
    private final SingletonSupplier<LocaleResolver> locales;
    private final SingletonSupplier<RequestToViewNameTranslator> viewNames;
    private final SingletonSupplier<List<ViewResolver>> viewResolvers;
    private final SingletonSupplier<List<ExceptionHandlerExceptionResolver>> advice;

    public SpringMvc(ListableBeanFactory beans) {
        mapping = SingletonSupplier.of(
                () -> beans.getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class));
        mappings = SingletonSupplier.of(() ->
                BeanFactoryUtils.beansOfTypeIncludingAncestors(beans, HandlerMapping.class, true, false)
                        .values()
                        .stream()
                        .sorted(AnnotationAwareOrderComparator.INSTANCE)
                        .toList());
        adapter = SingletonSupplier.of(
                () -> beans.getBean("requestMappingHandlerAdapter", RequestMappingHandlerAdapter.class));
        resources = SingletonSupplier.of(() -> beans.getBean("mvcResourceUrlProvider", ResourceUrlProvider.class));
        locales = SingletonSupplier.of(
                () -> beans.getBean(DispatcherServlet.LOCALE_RESOLVER_BEAN_NAME, LocaleResolver.class));
        viewNames = SingletonSupplier.of(() -> beans.getBean(
                DispatcherServlet.REQUEST_TO_VIEW_NAME_TRANSLATOR_BEAN_NAME, RequestToViewNameTranslator.class));
        viewResolvers = SingletonSupplier.of(
                () -> beans.getBeanProvider(ViewResolver.class).orderedStream().toList());
        advice = SingletonSupplier.of(() -> beans.getBeanProvider(HandlerExceptionResolverComposite.class).stream()
                .flatMap(composite -> composite.getExceptionResolvers().stream())
                .filter(ExceptionHandlerExceptionResolver.class::isInstance)
                .map(ExceptionHandlerExceptionResolver.class::cast)
                .toList());
    }

    /** A command has no Spring MVC, yet lists routes and makes URLs, so there the controllers are read by a mapping of its own. */
    public static Map<RequestMappingInfo, HandlerMethod> handlerMethodsOf(ApplicationContext context) {
        if (context.containsBean("requestMappingHandlerMapping")) {
            return new SpringMvc(context).mapping().getHandlerMethods();
        }
        RequestMappingHandlerMapping mapping = new RequestMappingHandlerMapping();
        mapping.setApplicationContext(context);
        mapping.setEmbeddedValueResolver(context.getEnvironment()::resolvePlaceholders);
        mapping.afterPropertiesSet();
        return mapping.getHandlerMethods();
    }

    RequestMappingHandlerMapping mapping() {
        return mapping.obtain();
    }

    /** In the order in which the dispatcher asks them. */
    List<HandlerMapping> mappings() {
        return mappings.obtain();
    }

    /** Puts the library's argument and return value handling before Spring's, in controllers and in advice. */
    public void install(HandlerMethodArgumentResolver arguments, HandlerMethodReturnValueHandler results) {
        adapter().setArgumentResolvers(first(arguments, adapter().getArgumentResolvers()));
        adapter().setReturnValueHandlers(first(results, adapter().getReturnValueHandlers()));
        for (ExceptionHandlerExceptionResolver resolver : advice()) {
            resolver.setArgumentResolvers(first(
                    arguments,
                    Objects.requireNonNull(resolver.getArgumentResolvers()).getResolvers()));
            resolver.setReturnValueHandlers(first(
                    results,
                    Objects.requireNonNull(resolver.getReturnValueHandlers()).getHandlers()));
        }
    }

    RequestMappingHandlerAdapter adapter() {
        return adapter.obtain();
    }

    List<ExceptionHandlerExceptionResolver> advice() {
        return advice.obtain();
    }

    /** Only a name with an extension is looked for, which spares most routes the search. */
    boolean isStaticFile(HttpServletRequest request) {
        String path = RequestPaths.within(request);
        return path.indexOf('.', path.lastIndexOf('/')) > 0
                && resources.obtain().getForLookupPath(path) != null;
    }

    /** Finds the view, and readies the response for it, as the dispatcher would. */
    View prepare(ModelAndView result, HttpServletRequest request, HttpServletResponse response) throws Exception {
        Locale locale = locales.obtain().resolveLocale(request);
        response.setLocale(locale);
        String name =
                result.hasView() ? result.getViewName() : viewNames.obtain().getViewName(request);
        View view = name == null ? result.getView() : resolve(name, locale);
        if (view == null) {
            throw new ServletException("No view is named \"" + name + "\".");
        }
        if (view instanceof SmartView smart) {
            smart.resolveNestedViews(this::resolve, locale);
        }
        if (result.getStatus() != null) {
            request.setAttribute(View.RESPONSE_STATUS_ATTRIBUTE, result.getStatus());
            response.setStatus(result.getStatus().value());
        }
        return view;
    }

    private @Nullable View resolve(String name, Locale locale) throws Exception {
        for (ViewResolver resolver : viewResolvers.obtain()) {
            View view = resolver.resolveViewName(name, locale);
            if (view != null) {
                return view;
            }
        }
        return null;
    }

    private static <T> List<T> first(T first, @Nullable List<T> rest) {
        return Stream.concat(Stream.of(first), rest == null ? Stream.empty() : rest.stream())
                .toList();
    }
}

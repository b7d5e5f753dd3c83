package io.github.laravelspring.routing.autoconfigure;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.autoconfigure.ConditionalOnComponent;
import io.github.laravelspring.foundation.autoconfigure.LaravelAppProperties;
import io.github.laravelspring.foundation.internal.SpringBackedApplication;
import io.github.laravelspring.http.Exceptions;
import io.github.laravelspring.http.ResponseFactory;
import io.github.laravelspring.http.ResponseSender;
import io.github.laravelspring.http.autoconfigure.LaravelHttpAutoConfiguration;
import io.github.laravelspring.http.internal.BodyReader;
import io.github.laravelspring.http.internal.MaintenanceMode;
import io.github.laravelspring.routing.Redirector;
import io.github.laravelspring.routing.Router;
import io.github.laravelspring.routing.UrlGenerator;
import io.github.laravelspring.routing.console.RouteListCommand;
import io.github.laravelspring.routing.dispatch.ExceptionAdvice;
import io.github.laravelspring.routing.dispatch.FormLimitsFilter;
import io.github.laravelspring.routing.dispatch.InjectedArguments;
import io.github.laravelspring.routing.dispatch.Responder;
import io.github.laravelspring.routing.dispatch.RouteAdapter;
import io.github.laravelspring.routing.dispatch.RouteArguments;
import io.github.laravelspring.routing.dispatch.RouteExceptionResolver;
import io.github.laravelspring.routing.dispatch.RouteFinder;
import io.github.laravelspring.routing.dispatch.RouteResults;
import io.github.laravelspring.routing.dispatch.SpringMvc;
import io.github.laravelspring.routing.internal.DefaultRouter;
import io.github.laravelspring.routing.internal.DefaultUrlGenerator;
import io.github.laravelspring.routing.internal.MiddlewareRegistry;
import io.github.laravelspring.routing.internal.ParameterBinder;
import io.github.laravelspring.routing.internal.RouteHints;
import io.github.laravelspring.routing.internal.TemplateUrls;
import io.github.laravelspring.view.ViewContributor;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.boot.tomcat.ConfigurableTomcatWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.env.Environment;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;

/** Sets up the router and URL generation, and in a web application joins them to Spring MVC. */
@AutoConfiguration(
        after = LaravelHttpAutoConfiguration.class,
        afterName = "org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration")
@ConditionalOnComponent("routing")
@ConditionalOnBean(ResponseSender.class)
@EnableConfigurationProperties(LaravelRoutingProperties.class)
public final class LaravelRoutingAutoConfiguration {

    @Bean
    MiddlewareRegistry laravelHttpKernel(Application application) {
        MiddlewareRegistry kernel = new MiddlewareRegistry(application);
        StandardMiddleware.register(kernel);
        return kernel;
    }

    @Bean
    ParameterBinder laravelParameterBinder(
            @Qualifier("mvcConversionService") ObjectProvider<ConversionService> conversions) {
        return new ParameterBinder(SingletonSupplier.of(
                () -> conversions.getIfAvailable(ApplicationConversionService::getSharedInstance)));
    }

    @Bean
    DefaultRouter laravelRouter(
            Application application,
            MiddlewareRegistry kernel,
            ParameterBinder binder,
            LaravelRoutingProperties properties) {
        Supplier<Map<RequestMappingInfo, HandlerMethod>> mappings =
                () -> SpringMvc.handlerMethodsOf(application.context());
        DefaultRouter router = new DefaultRouter(application, kernel, binder, mappings, properties.appWide());
        application.booted(new RouteLoader(application, router, kernel, properties)::load);
        return router;
    }

    @Bean
    @ConditionalOnMissingBean
    UrlGenerator laravelUrls(Application application, DefaultRouter router, LaravelAppProperties properties) {
        return new DefaultUrlGenerator(application, router::table, properties);
    }

    @Bean
    @ConditionalOnMissingBean
    Redirector laravelRedirector(UrlGenerator urls) {
        return new Redirector(urls);
    }

    @Bean
    ViewContributor laravelUrlsInTemplates(UrlGenerator urls, Router router) {
        return templates -> TemplateUrls.contribute(templates, urls, router);
    }

    @Bean
    RouteListCommand laravelRouteListCommand() {
        return new RouteListCommand();
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnBean(name = "requestMappingHandlerAdapter")
    static class Dispatching {

        @Bean
        RouteAdapter laravelRouteAdapter(
                Application application,
                DefaultRouter router,
                ParameterBinder binder,
                Exceptions exceptions,
                ResponseFactory responses,
                ResponseSender sender) {
            SpringMvc spring = new SpringMvc(application.context());
            Responder responder = new Responder(responses, sender);
            application.booted(() -> spring.install(new RouteArguments(router, binder), new RouteResults(responder)));
            return new RouteAdapter(application, spring, exceptions, new ExceptionAdvice(spring), responder);
        }

        @Bean
        RouteFinder laravelRouteFinder(DefaultRouter router, RouteAdapter adapter, MaintenanceMode maintenance) {
            return new RouteFinder(router, adapter.spring(), maintenance);
        }

        @Bean
        HandlerMapping laravelEarlyRoutes(RouteFinder finder) {
            return finder.earlyMapping();
        }

        @Bean
        HandlerMapping laravelLateRoutes(RouteFinder finder) {
            return finder.lateMapping();
        }

        @Bean
        RouteExceptionResolver laravelExceptionResolver(
                RouteAdapter adapter, RouteFinder finder, LaravelRoutingProperties properties) {
            return new RouteExceptionResolver(
                    adapter.exceptions(), adapter.advice(), adapter.responder(), finder, properties.appWide());
        }

        @Bean
        FormLimitsFilter laravelFormLimitsFilter(
                ObjectProvider<RouteFinder> finder, ObjectProvider<BodyReader> reader) {
            return new FormLimitsFilter(finder::getObject, reader::getObject);
        }

        @Bean
        WebMvcConfigurer laravelInjectedArguments(
                ObjectProvider<DefaultRouter> router, SpringBackedApplication application) {
            return new WebMvcConfigurer() {
                @Override
                public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
                    resolvers.add(new InjectedArguments(router::getObject, application));
                }
            };
        }
    }

    /** Tomcat refuses brackets in a query string, which is how forms and scripts send {@code tags[]=a}. */
    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(ConfigurableTomcatWebServerFactory.class)
    static class BracketsInQueries {

        @Bean
        @Order(Ordered.LOWEST_PRECEDENCE)
        WebServerFactoryCustomizer<ConfigurableTomcatWebServerFactory> laravelQueryBrackets(
                ListableBeanFactory beans, Environment environment, LaravelRoutingProperties properties) {
            return factory -> {
                boolean configured = Binder.get(environment)
                        .bind("server.tomcat.relaxed-query-chars", String[].class)
                        .isBound();
                if (!configured && (properties.appWide() || RouteHints.areRoutesDeclared(beans))) {
                    factory.addConnectorCustomizers(connector -> connector.setProperty("relaxedQueryChars", "[]"));
                }
            };
        }
    }
}

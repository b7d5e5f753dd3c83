package io.github.laravelspring.http.autoconfigure;

import io.github.laravelspring.auth.AuthManager;
import io.github.laravelspring.database.DatabaseManager;
import io.github.laravelspring.encryption.KeyRing;
import io.github.laravelspring.encryption.autoconfigure.LaravelEncryptionAutoConfiguration;
import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.autoconfigure.ConditionalOnComponent;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.http.Exceptions;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.ResponseFactory;
import io.github.laravelspring.http.ResponseSender;
import io.github.laravelspring.http.console.DownCommand;
import io.github.laravelspring.http.console.UpCommand;
import io.github.laravelspring.http.internal.BodyReader;
import io.github.laravelspring.http.internal.CookieCipher;
import io.github.laravelspring.http.internal.CookieWriter;
import io.github.laravelspring.http.internal.DebugPage;
import io.github.laravelspring.http.internal.DefaultExceptions;
import io.github.laravelspring.http.internal.InputLimits;
import io.github.laravelspring.http.internal.MaintenanceMode;
import io.github.laravelspring.http.internal.ServletBackedRequest;
import io.github.laravelspring.http.internal.TemplateRequest;
import io.github.laravelspring.http.middleware.ConvertEmptyStringsToNull;
import io.github.laravelspring.http.middleware.TrimStrings;
import io.github.laravelspring.pagination.PaginationContext;
import io.github.laravelspring.routing.UrlGenerator;
import io.github.laravelspring.session.autoconfigure.LaravelSessionProperties;
import io.github.laravelspring.view.ViewContributor;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Lazy;
import org.springframework.util.function.SingletonSupplier;
import tools.jackson.databind.json.JsonMapper;

/** Sets up requests, responses, cookies and the exception handler. None of it needs a web server, so commands have it too. */
@AutoConfiguration(after = {LaravelFoundationAutoConfiguration.class, LaravelEncryptionAutoConfiguration.class})
@ConditionalOnComponent("http")
@ConditionalOnClass(name = {"org.springframework.web.servlet.DispatcherServlet", "jakarta.servlet.Servlet"})
@EnableConfigurationProperties({LaravelHttpProperties.class, LaravelSessionProperties.class})
public final class LaravelHttpAutoConfiguration {

    @Bean
    @Lazy
    BodyReader laravelBodyReader(LaravelHttpProperties properties) {
        return new BodyReader(new InputLimits(
                Math.toIntExact(properties.maxBodySize().toBytes()), properties.maxFields(), properties.maxDepth()));
    }

    @Bean
    @Lazy
    CookieCipher laravelCookieCipher(KeyRing keys) {
        return new CookieCipher(keys);
    }

    @Bean
    @ConditionalOnMissingBean
    ResponseFactory laravelResponses(ObjectProvider<JsonMapper> mapper) {
        return new ResponseFactory(SingletonSupplier.of(() -> mapper.getIfUnique(JsonMapper::shared)));
    }

    @Bean
    ResponseSender laravelResponseSender(LaravelSessionProperties cookies) {
        return new ResponseSender(
                new CookieWriter(cookies.path(), cookies.domain(), cookies.secure(), cookies.sameSite()));
    }

    @Bean
    @ConditionalOnMissingBean
    Exceptions laravelExceptions(Application application, ResponseFactory responses) {
        DefaultExceptions exceptions = new DefaultExceptions(application, responses);
        exceptions.context(() -> application
                .find(AuthManager.class)
                .filter(guards -> ServletBackedRequest.find() != null)
                .map(guards -> guards.guard().id())
                .map(id -> Map.of("userId", id))
                .orElse(Map.of()));
        application.booted(() -> {
            if (application.hasDebugModeEnabled()) {
                application
                        .find(DatabaseManager.class)
                        .ifPresent(database -> database.listen(query -> DebugPage.record(application, query)));
            }
        });
        return exceptions;
    }

    @Bean
    MaintenanceMode laravelMaintenanceMode(Application application) {
        return new MaintenanceMode(application);
    }

    @Bean
    DownCommand laravelDownCommand() {
        return new DownCommand();
    }

    @Bean
    UpCommand laravelUpCommand() {
        return new UpCommand();
    }

    @Bean
    TrimStrings laravelTrimStrings() {
        return new TrimStrings();
    }

    @Bean
    ConvertEmptyStringsToNull laravelConvertEmptyStringsToNull() {
        return new ConvertEmptyStringsToNull();
    }

    @Bean
    ViewContributor laravelRequestInTemplates() {
        return TemplateRequest::contribute;
    }

    @Bean
    @ConditionalOnMissingBean
    PaginationContext laravelPaginationContext() {
        return new RequestPagination();
    }

    private static final class RequestPagination implements PaginationContext {

        @Override
        public @Nullable String path() {
            Request request = ServletBackedRequest.find();
            return request == null
                    ? null
                    : App.current()
                            .find(UrlGenerator.class)
                            .map(UrlGenerator::current)
                            .orElseGet(request::url);
        }

        @Override
        public Map<String, ?> query() {
            Request request = ServletBackedRequest.find();
            return request == null ? Map.of() : request.query();
        }
    }
}
